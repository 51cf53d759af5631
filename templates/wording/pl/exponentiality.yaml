exponentiality.title: Wykładniczy charakter czasów
exponentiality.question: Czy awaria albo koniec naprawy są w każdej chwili równie prawdopodobne, jak zakładają najprostsze wzory?
exponentiality.untested: Za mało danych, by to sprawdzić.
exponentiality.none: Nie wykryto odstępstwa od rozkładu wykładniczego, choć umiarkowane mogło pozostać niezauważone.
exponentiality.hazard-rising.up(machines): "{machines}: awaria jest tym bardziej prawdopodobna, im dłużej trwa praca, więc pomóc mogą przeglądy okresowe."
exponentiality.hazard-falling.up(machines): "{machines}: awaria jest najbardziej prawdopodobna tuż po poprzedniej, co może wskazywać na wadliwe naprawy lub trend."
exponentiality.other.up(machines): "{machines}: czasy pracy nie mają rozkładu wykładniczego."
exponentiality.hazard-rising.down(machines): "{machines}: długości napraw są bardziej wyrównane niż w rozkładzie wykładniczym."
exponentiality.hazard-falling.down(machines): "{machines}: naprawy są przeważnie krótkie, a nieliczne bardzo długie."
exponentiality.other.down(machines): "{machines}: czasy napraw nie mają rozkładu wykładniczego."
exponentiality.verdict.not-rejected: nie odrzucono
exponentiality.verdict.rejected: odrzucono

exponentiality.figure: Wykresy łącznego czasu badania dla najmocniejszych wyników. Nad przekątną intensywność rośnie z czasem, a pod nią maleje
exponentiality.axis.ended: Czasy zakończone (%)
exponentiality.axis.on-test: Czas badania (%)

exponentiality.method: Praca C, rozdział 6. Długich napraw nigdy nie odrzuca się jako odstających.
exponentiality.method.chi-square: >-
  Test chi-kwadrat: −2·Σ ln q po d awariach, gdzie q to część łącznego czasu badania (w planach z wymianą: część okresu obserwacji)
  do chwili danej awarii; 2d stopni swobody lub 2(d − 1), gdy zapis kończy się awarią.
exponentiality.method.bartlett: "Test Bartletta: 2n(ln średniej − średnia ln)/(1 + (n + 1)/(6n))."
exponentiality.method.cochran: "Test Cochrana: udział najdłuższego czasu w sumie."
exponentiality.method.hartley: "Test Hartleya: stosunek najdłuższego czasu do najkrótszego."
exponentiality.method.sherman: "Test Shermana: Σ|x − średnia|/(2n·średnia)."
exponentiality.method.snedecor: "Test Snedecora: iloraz F wczesnych i późnych unormowanych odstępów."
exponentiality.method.anderson-darling: "Test Andersona-Darlinga: z rozkładem statystyki uwzględniającym oszacowanie średniej."
warning.coarse-clock(time): "Czasy zapisano z dokładnością {time}, a samo zaokrąglenie może prowadzić do odrzucenia."
