# Klucze rope.* i ostrzeżenia są wspólne z rope-survival.
rope.statutory: >-
  Raport wspomaga wymagane przepisami badania lin, ale ich nie zastępuje. Przepisy o odkładaniu lin liczą pęknięte druty na najgorszym
  odcinku o długości skoku liny, czego suma dla całej liny nie pokazuje.
rope.named(label): "Lina\u00a0{label}"
rope.count(wires, cycles): "Liczba pęknięć drutów: {wires} po {cycles} cyklach."
rope.one-of(rope, text): "Na pierwszym miejscu: {rope}. {text}"
rope.surge.lead(rope): "{rope}: druty zaczęły pękać szybciej."
rope.surge.many(ropes): "{ropes}: druty zaczęły pękać szybciej."
rope.surge.text(cycles, seen, expected): W ostatnich {cycles} cyklach liczba pękniętych drutów wzrosła o {seen}, a oczekiwano około {expected}.
rope.surge.rise(cycles, seen, expected): W ostatnich {cycles} cyklach wynik wzrósł o {seen}, a oczekiwano wzrostu o około {expected}.
rope.surge.action: Niezwłocznie zbadać linę na całej długości, skrócić odstępy między kontrolami i przygotować linę zapasową.
rope.no-estimate.lead(ropes): "Bez oceny trwałości: {ropes}."
rope.no-estimate.action: Prowadzić kontrole zgodnie z przepisami i zapisywać każdy wynik.
rope.headline.in-service: Liny w eksploatacji
rope.column.rope: Lina
rope.column.cycles: Wykonane cykle
rope.column.wires: Pęknięcia drutów
rope.axis.cycles: Liczba cykli
rope.axis.wires: Pęknięcia drutów
rope.axis.residual: Reszta (pęknięcia)
rope.axis.scatter: Gęstość (na pęknięcie)
rope.axis.survival: Przeżycie (%)
rope.axis.density(cycles): "% na {cycles} cykli"
rope.legend.inspections: kontrole
rope.legend.forecast: prognoza
rope.legend.band(level): pasmo {level}

wear-trend.title: Narastanie pęknięć drutów
wear-trend.question: Jak szybko pękają druty każdej z lin i której krzywej można zaufać?
wear-trend.explained: >-
  Krzywa, która najlepiej opisuje przeszłość, często nie prognozuje najlepiej, dlatego podano obie. Użyty trend to
  krzywa z kolanem, jeśli jest ono wyraźne, a w przeciwnym razie najlepiej prognozująca krzywa poza autoregresją. Prognozy porównano, ukrywając późniejsze
  kontrole i przewidując ich wyniki z wcześniejszych. Dla reszt każdej krzywej, czyli różnic między danymi a krzywą, sprawdzono zerową średnią,
  stałość rozrzutu i brak autokorelacji. Znak ✓ oznacza brak podstaw do odrzucenia tych założeń, a nie dowód, że krzywa jest właściwa.
wear-trend.all-discarded: Wszystkie te liny już odłożono, więc krzywe opisują przeszłość i prognozy nie sporządzono.
wear-trend.most.lead(rope): "{rope} ma najwięcej pękniętych drutów spośród lin w eksploatacji."
wear-trend.only.lead(rope, wires, cycles): "{rope}: liczba pęknięć drutów wynosi {wires} po {cycles} cyklach."
wear-trend.most.action: Jeśli następny wynik przekroczy ten zakres, dokładnie zbadać linę.
wear-trend.next(lower, upper): Następna kontrola powinna wykazać od {lower} do {upper}.
wear-trend.surging(ropes): "Druty zaczęły pękać szybciej: {ropes}."
wear-trend.doubtful(ropes): "Reszty użytej krzywej nie spełniają założeń, więc należy ufać pasmu, a nie linii: {ropes}."
wear-trend.without(ropes): "Bez prognozy: {ropes}."
wear-trend.no-life.lead: Nie oceniono trwałości lin.
wear-trend.no-life.text: Potrzebna jest do tego liczba pęknięć drutów, przy której takie liny się odkłada.
wear-trend.no-life.action: Dopisać tę liczbę do pliku analizy albo dodać wyniki co najmniej trzech odłożonych lin.
wear-trend.no-life.how: >-
  W zbiorze danych należy podać „discard: {mean: …, sd: …}” albo dodać co najmniej trzy odłożone liny o różnych końcowych liczbach pęknięć
  i wymienić je w kluczu „discarded”. Analiza z własną listą kroków wymaga też kroku rope-survival.
wear-trend.no-step.text: Plik analizy podaje liczbę pęknięć przy odłożeniu, ale nie zawiera kroku oceny trwałości.
wear-trend.no-step.action: Dodać do analizy krok rope-survival.
wear-trend.headline.most: Najwięcej pęknięć
wear-trend.headline.next: Przy następnej kontroli
wear-trend.headline.surging: Szybsze pękanie
wear-trend.table(level): Najlepsze krzywe każdej liny i przedział predykcji {level} dla następnej kontroli
wear-trend.table.curves(rope): "{rope}: krzywe, ich błędy w pęknięciach (najmniejsze pogrubiono) i wartości p testów reszt"
wear-trend.column.inspections: Kontrole
wear-trend.column.describes: Najlepszy opis
wear-trend.column.forecasts: Najlepsza prognoza
wear-trend.column.next: Następny wynik
wear-trend.column.curve: Krzywa
wear-trend.column.parameters: Parametry ± błąd standardowy
wear-trend.column.misfit: Błąd opisu
wear-trend.column.forecast-error: Błąd prognozy
wear-trend.column.mean: Zerowa średnia
wear-trend.column.variance: Stały rozrzut
wear-trend.column.correlation: Brak korelacji
wear-trend.curve.linear: liniowa
wear-trend.curve.power: potęgowa
wear-trend.curve.exponential: wykładnicza
wear-trend.curve.autoregressive: autoregresja
wear-trend.curve.power-direct: potęgowa (bez log.)
wear-trend.curve.knee: z kolanem
wear-trend.figure.all: Pęknięcia drutów w zależności od liczby wykonanych cykli
wear-trend.figure.curves(rope): "{rope}: wyniki kontroli, dopasowane krzywe i ich reszty"
wear-trend.figure.forecast(rope): "{rope}: prognoza liczby pęknięć drutów"
wear-trend.chart.trends: Funkcje trendu
wear-trend.chart.autoregression: Autoregresja, o jedną kontrolę naprzód
wear-trend.chart.residuals(curve): "Reszty: {curve}"
wear-trend.legend.discarded: liny odłożone
wear-trend.legend.others: pozostałe liny
wear-trend.legend.scatter: dwa odchylenia standardowe
wear-trend.method: >-
  Liczbę pęknięć n dopasowano do liczby cykli v metodą najmniejszych kwadratów (praca E, rozdział 3). Reszty w skali pierwotnej sprawdzono
  testami t Studenta (średnia), Breuscha-Pagana (rozrzut) i Breuscha-Godfreya rzędu od 1 do 3 (autokorelacja). Ich odchylenie standardowe
  opisano funkcją θ₁·v + θ₀ (E, 7). Błędy standardowe uwzględniają ten rozrzut i autokorelację. Błąd prognozy to pierwiastek błędu
  średniokwadratowego z najwyżej ośmiu punktów startowych w drugiej połowie zapisu. Prognoza przedłuża najlepszy trend od ostatniego wyniku.
  Jej pasmo waży wiarygodnością krzywe potęgowe, wykładnicze i z kolanem oraz kilka rodzajów rozrzutu i zostało poszerzone na podstawie symulacji.
  Nie przewidzi zmiany, której w wynikach jeszcze nie widać.
wear-trend.method.linear: "Liniowa: n = a·v + b (E, 4)."
wear-trend.method.power: "Potęgowa: n = a·vᵍ, dopasowana po zlogarytmowaniu (E, 1)."
wear-trend.method.exponential: "Wykładnicza: n = α·exp(β·v² + γ·v), dopasowana po zlogarytmowaniu (E, 2)."
wear-trend.method.autoregressive: "Autoregresja: n(i) = α·n(i−1) + β·n(i−2) + γ·v (E, 3)."
wear-trend.method.power-direct: "Potęgowa (bez log.): n = a·vᵍ, dopasowana bez logarytmowania."
wear-trend.method.knee: "Z kolanem: n = a·v + b + c·vᵍ, gdzie g wynosi od 4 do 12. Prognoza podąża za nią, gdy kolano jest wyraźne."

warning.knee: Po równomiernym wzroście liczba pęknięć zaczęła rosnąć coraz szybciej, jak pod koniec życia liny. Prognoza to uwzględnia.
warning.no-knee: W wynikach nie widać równomiernego wzrostu, który potem przyspiesza.
warning.few-inspections(n): Prognoza wymaga co najmniej {n} kontroli.
warning.no-breaks: Nie stwierdzono jeszcze pękniętych drutów, więc nie ma trendu.
warning.few-breaks(n): Prognoza wymaga co najmniej {n} kontroli, w których stwierdzono pęknięcia.
warning.not-rising: Liczba pęknięć nie rośnie, więc nie ma trendu.
warning.curve-undetermined: Te wyniki kontroli nie wyznaczają krzywej.
warning.turns-down: Krzywa zaczyna maleć, co dla liczby pęknięć jest niemożliwe, więc nie jest tam przedłużana.
warning.no-rising-curve: Żadnej z wybranych krzywych nie można przedłużyć. Należy dodać metodę linear lub power.
warning.rope-discarded: Lina odłożona, więc bez prognozy.
warning.surge(n, amount):
  one: "Druty zaczęły pękać szybciej, niż wskazuje krzywa: przyrost o {amount} przy ostatniej kontroli."
  other: "Druty zaczęły pękać szybciej, niż wskazuje krzywa: przyrost o {amount} w ostatnich {n} kontrolach."
warning.residuals-biased: Krzywa przebiega średnio za wysoko lub za nisko.
warning.scatter-changes: Rozrzut wokół krzywej zmienia się z liczbą cykli.
warning.residuals-correlated: "Reszty wykazują autokorelację: jedno odchylenie od krzywej zapowiada następne."
warning.residuals-unchecked: Za mało kontroli, by wykonać wszystkie testy reszt.
warning.exact-fit: Krzywa przechodzi przez wszystkie punkty, więc nie ma reszt do sprawdzenia.
warning.zeros-left-out(n):
  one: Bez jednej kontroli, bo zero nie ma logarytmu.
  other: Bez {n} kontroli, bo zero nie ma logarytmu.
