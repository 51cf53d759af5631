package section

func wearTrendSection(*builder) {}
