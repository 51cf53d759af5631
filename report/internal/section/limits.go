package section

func limitsSection(*builder) {}
