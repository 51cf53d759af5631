package section

func exponentialitySection(*builder) {}
