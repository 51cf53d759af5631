package section

func powerLawSection(*builder) {}
