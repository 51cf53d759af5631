package section

func homogeneitySection(*builder) {}
