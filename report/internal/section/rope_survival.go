package section

func ropeSurvivalSection(*builder) {}
