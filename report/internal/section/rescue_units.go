package section

func rescueUnitsSection(*builder) {}
