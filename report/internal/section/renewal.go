package section

func renewalSection(*builder) {}
