summary.title: Okres w liczbach
summary.question: Jak często psuła się każda z maszyn i ile czasu to kosztowało?
summary.empty: W zapisach nie występuje żadna maszyna.
summary.counted(failures, machines): "W zapisach: {machines}, {failures}."
summary.availability(measure, share, down): "{measure} wyniosła {share}, a naprawy zajęły {down}."
summary.mtbf(time): Średni czas pracy maszyny między awariami to {time}.
summary.none.lead: Nie zapisano żadnej awarii.
summary.none.text(time, level): Z ufnością {level} średni czas między awariami przekracza {time}.
summary.none.action: Upewnić się, że zapisy są kompletne.
summary.headline.per-repair(time): "{time} na naprawę"
summary.headline.mtbf: Między awariami
summary.headline.per-machine: średni czas pracy maszyny
summary.table: Awarie, czasy i współczynnik gotowości, od najgorszych
summary.definitions: >-
  MTBF to czas pracy, a MTTR czas awarii, podzielony przez liczbę awarii. Współczynnik gotowości to czas pracy podzielony przez sumę czasu pracy i czasu awarii.
  Przedziały dotyczą wartości długookresowych i obowiązują tylko przy braku trendu.
summary.usage.table: Wykorzystanie czasu dyspozycyjnego
summary.column.scheduled: Czas dyspozycyjny
summary.column.planned: Postoje planowe
summary.column.standby: Rezerwa
summary.usage.no-standby: "Żaden postój nie jest oznaczony jako rezerwa, więc gotowość fizyczna i mechaniczna są równe wykorzystaniu."
summary.figure.down-time: Czas awarii według maszyn
summary.figure.failures: Liczba awarii według maszyn
summary.method: >-
  Sumy obejmują cały okres, a postoje są przycięte do jego granic. Szerokość przedziałów wynika z rozrzutu pełnych czasów i nie zakłada
  rozkładu wykładniczego. Przy braku awarii MTBF ≥ czas pracy / −ln(1 − poziom ufności).

warning.never-failed: Brak awarii, więc średni czas między nimi ma tylko dolną granicę.
warning.long-repair(time, share): Jedna naprawa ({time}) stanowi {share} czasu awarii. Pozostawiono ją, bo długie naprawy się zdarzają.
warning.times-missing(n):
  one: Przy jednej awarii brak czasu pracy lub czasu naprawy. Każda średnia obejmuje tylko czasy zapisane.
  few: Przy {n} awariach brak czasu pracy lub czasu naprawy. Każda średnia obejmuje tylko czasy zapisane.
  many: Przy {n} awariach brak czasu pracy lub czasu naprawy. Każda średnia obejmuje tylko czasy zapisane.
warning.scatter-assumed: Za mało czasów, by zmierzyć ich rozrzut, więc przedziały zakładają rozkład wykładniczy.

summary.lowest(machine, share, failures, down, part): "Najniższą gotowość ma {machine}: {share}. Łącznie: {failures} i {down} napraw, czyli {part} całego czasu awarii."

headline.money: "Koszt awarii"
headline.up(before, period): "▲ z {before} ({period})"
headline.down(before, period): "▼ z {before} ({period})"
headline.same(period): "bez zmian ({period})"
headline.last-audit: "poprzedni audyt"
headline.least(limit): "Cel: co najmniej {limit}"
headline.most-each(limit): "Limit: {limit} na maszynę"
headline.most-repair(limit): "Limit: {limit} na naprawę"
summary.column.mtbs: "MTBS"
summary.column.scheduled-share: "Udział planowych"
summary.usage.definitions: "Wzór każdego wskaźnika podaje słownik. MTBS, średni czas między postojami, to czas pracy podzielony przez liczbę awarii i postojów planowych. Udział planowych = planowe / (planowe + awarie)."

headline.missed(n): "Maszyny poniżej celu: {n}"
summary.no-period.lead: "Zapis nie mówi, jak długo maszyny pracowały."
summary.no-period.text: "Okres przyjęto z samych wierszy, a te nie obejmują czasu pracy. Nie ma więc gotowości ani prognozy."
summary.no-period.action: "Podać w pliku badania okres, który obejmuje zapis."
summary.untimed.lead(n, all): "Awarie bez czasu trwania w zapisie: {n} z {all}."
summary.untimed.text: "Liczą się jako awarie bez straty czasu. Jeśli zatrzymały maszynę, czas awarii jest większy od podanego."
summary.untimed.action: "Wpisywać koniec każdego postoju albo pominąć wiersze, które nie były postojami."
summary.headline.per-plant: "średni czas pracy zakładu"
headline.latest(period, figure, before, earlier): "{period}:\u00a0{figure}; {before}:\u00a0{earlier}"
headline.daily(figure): "{figure} na dobę"
headline.week(date): "tydzień od {date}"
summary.headline.only-machine: "średni czas pracy"
