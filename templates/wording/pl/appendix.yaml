appendix.title: "Dodatek: metody i pochodzenie danych"
appendix.methods: Metody
appendix.sources: Źródła
appendix.paper(letter): "Praca {letter}."
appendix.paper.A: J. Czaplicki, A. Lutyński, Predykcja współczynnika gotowości systemów transportu ciągłego (za W. Nelsonem, 1970).
appendix.paper.B: J. M. Czaplicki, Model procesu odnowy o skończonym czasie odnowy górniczych maszyn wyciągowych.
appendix.paper.C: J. M. Czaplicki, Analiza wstępna informacji uzyskanych z badania niezawodnościowego urządzeń transportu ciągłego.
appendix.paper.D: Analiza niezawodności działania 230 urządzeń wyciągowych w polskim górnictwie węgla i rud miedzi.
appendix.paper.E: J. M. Czaplicki, Pewne uwagi o aproksymacji stochastycznej krzywych narastania liczby pęknięć drutów lin nośnych wyciągów szybowych.
appendix.provenance: Pochodzenie danych
appendix.table: Z czego powstał ten raport
appendix.column.item: Pozycja
appendix.column.value: Wartość
appendix.program: Program
appendix.settings: Ustawienia
appendix.settings.value(seed, alpha, confidence): Ziarno {seed}; poziom istotności {alpha}; poziom ufności {confidence}
appendix.source: Źródło
appendix.sha256(file): SHA-256 pliku {file}
