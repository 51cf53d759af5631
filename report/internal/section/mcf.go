package section

func mcfSection(*builder) {}
