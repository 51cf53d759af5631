appendix.title: "Appendix: methods and provenance"
appendix.methods: Methods
appendix.sources: Sources
appendix.paper(letter): "Paper {letter}."
appendix.paper.A: J. Czaplicki and A. Lutyński, Predykcja współczynnika gotowości systemów transportu ciągłego (prediction of the availability of continuous transport systems), after W. Nelson, 1970.
appendix.paper.B: J. M. Czaplicki, Model procesu odnowy o skończonym czasie odnowy górniczych maszyn wyciągowych (a renewal process with finite renewal time for mine winders).
appendix.paper.C: J. M. Czaplicki, Analiza wstępna informacji uzyskanych z badania niezawodnościowego urządzeń transportu ciągłego (preliminary analysis of reliability data from conveyors).
appendix.paper.D: The reliability analysis of mine hoists, a study of 230 hoists in Polish coal and copper mines.
appendix.paper.E: J. M. Czaplicki, Pewne uwagi o aproksymacji stochastycznej krzywych narastania liczby pęknięć drutów lin nośnych wyciągów szybowych (wire-break accumulation in hoist head ropes).
appendix.provenance: Provenance
appendix.table: What this report was made from
appendix.column.item: Item
appendix.column.value: Value
appendix.program: Program
appendix.settings: Settings
appendix.settings.value(seed, alpha, confidence): Seed {seed}; tests at {alpha}; intervals at {confidence}
appendix.source: Source
appendix.sha256(file): SHA-256 of {file}
