package section

func independenceSection(*builder) {}
