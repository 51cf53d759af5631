package section

func alternatingRenewalSection(*builder) {}
