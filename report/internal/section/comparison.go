package section

func comparisonSection(*builder) {}
