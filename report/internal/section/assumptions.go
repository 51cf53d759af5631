package section

func assumptionsSection(*builder) {}
