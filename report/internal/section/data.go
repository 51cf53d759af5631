package section

func dataSection(*builder) {}
