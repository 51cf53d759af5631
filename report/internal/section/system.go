package section

func systemSection(*builder) {}
