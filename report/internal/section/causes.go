package section

func causesSection(*builder) {}
