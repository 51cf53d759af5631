package section

func stationaritySection(*builder) {}
