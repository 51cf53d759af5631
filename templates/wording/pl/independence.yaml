independence.title: Zależność między czasami (niezależność)
independence.question: Czy długość jednego czasu pracy lub naprawy mówi coś o następnym?
independence.untested: Za mało danych, by szukać zależności.
independence.none: Nie wykryto zależności, choć słaba mogła pozostać niezauważona.
independence.found(machines): "{machines}: czasy zależą od siebie, co może też wynikać z trendu. Prognozy z nich wymagają ostrożności."
independence.verdict.not-rejected: nie wykryto
independence.verdict.rejected: zależne
independence.pairs.up: Praca, potem praca
independence.pairs.down: Naprawa, potem naprawa
independence.pairs.up-down: Praca, potem naprawa

independence.with.none(column): Nie wykryto związku czasów z kolumną „{column}”, choć słaby mógł pozostać niezauważony.
independence.with.found(column, machines): "{machines}: czasy mają związek z kolumną „{column}”."
independence.with.lead(machine, column): "{machine}: czasy mają związek z kolumną „{column}”."
independence.with.positive(series, column, n): W {n} awariach wyższym wartościom „{column}” towarzyszą dłuższe {series}.
independence.with.negative(series, column, n): W {n} awariach wyższym wartościom „{column}” towarzyszą krótsze {series}.
independence.with.related(series, column, n): W {n} awariach {series} zmieniają się wraz z „{column}”.
independence.with.action: Poszukać wyjaśnienia na miejscu. Związek nie wskazuje, co jest przyczyną.

independence.figure: Pary czasów. Niezależne tworzą chmurę bez nachylenia
independence.axis.next: Następny czas

independence.method: Praca C, rozdział 5. Każdy czas pracy tworzy parę z kończącą go naprawą, a każdy czas z następnym tego samego rodzaju.
independence.method.spearman: "Test Spearmana: korelacja rang."
independence.method.pearson: "Test Pearsona: t = r·√((n − 2)/(1 − r²)), C (6)."
independence.method.chi-square: "Test chi-kwadrat: na tablicy klas kwantylowych."
independence.method.correlation-ratio: "Stosunek korelacyjny: C (8) i (9), test permutacyjny."
