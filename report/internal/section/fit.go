package section

func fitSection(*builder) {}
