availability.title: Prognoza współczynnika gotowości
availability.question: Przez jaką część czasu każda z maszyn będzie zdatna do pracy?
availability.ahead.time(time): "{time}"
availability.ahead.cycles(n): {one: jeden cykl pracy i naprawy, few: "{n} cykle pracy i naprawy", many: "{n} cykli pracy i naprawy"}
availability.ahead.given: przyszłe cykle
availability.plan.lead(ahead): Współczynnik gotowości do planu na {ahead}.
availability.plan.one(machine, plan, expected): "{machine}: {plan}, choć oczekiwana wartość to {expected}."
availability.item(machine, plan): "{machine}:\u00a0{plan}"
availability.plan.each(items): "{items}."
availability.plan.lowest(items, rest): "{items}; pozostałe: co najmniej {rest}."
availability.none-for(machines): "Bez prognozy: {machines}."
availability.doubtful(machines): "Prognoza niepewna: {machines}."
availability.plan.action(level): Przyjąć do planu. Maszyna osiągnie co najmniej tyle z prawdopodobieństwem {level}.
availability.explained(level): >-
  „Oczekiwany” to współczynnik gotowości z dotychczasowych pełnych cykli; cykl to czas pracy i kończąca go naprawa.
  Przyszła wartość będzie się od niego losowo różnić. Z prawdopodobieństwem {level} znajdzie się w przedziale predykcji i z takim samym nie będzie
  niższa niż „Do planu”. Wartości dla grupy dotyczą każdej z jej maszyn.
availability.scored.lead(inside, all): "Prognozy, które się sprawdziły: {inside} z {all}."
availability.scored.largest(machine, forecast, actual): "Największy błąd: {machine}, prognoza {forecast} wobec rzeczywistych {actual}."
availability.scored.action: Nadal planować według dolnych granic tych prognoz.
availability.missed.text(machines, share): "Poza przedziałem predykcji: {machines}. Około {share} prognoz chybia losowo."
availability.missed.action: Sprawdzić, czy zmieniło się obciążenie lub obsługa tych maszyn.
availability.least.lead(machine): "{machine} to najmniej pewna maszyna."
availability.least.text(expected, lower, upper): Prognoza współczynnika gotowości wynosiła {expected}, w przedziale od {lower} do {upper}.
availability.least.action: Tam przewidzieć największą rezerwę wydajności.
availability.headline.inside: Trafione prognozy
availability.headline.typical: Typowy błąd
availability.headline.of-forecast: wartości prognozy
availability.headline.largest: Największy błąd
availability.table: Prognoza współczynnika gotowości, od najniższej
availability.column.cycles: Cykle przeszłe
availability.column.next: Cykle przyszłe
availability.column.expected: Oczekiwany
availability.column.plan: Do planu
availability.figure(level): Prognozy współczynnika gotowości z przedziałami predykcji {level}
availability.legend.forecast(level): Prognoza i przedział {level}
availability.test.claim(level): deklarowane {level}
availability.test.other(name, level): "{name} ({level})"
availability.test.title(other): "Odniesienie: {other}"
availability.test.below(machines): "Gotowość istotnie niższa: {machines}."
availability.test.above(machines): "Gotowość istotnie wyższa: {machines}."
availability.test.consistent(machines): "Zapisy nie wykazują różnicy, co nie dowodzi jej braku: {machines}."
availability.test.few(machines): "Za mało awarii, by na tym polegać: {machines}."
availability.test.headline: Istotnie niższa gotowość
availability.test.table(other): "Gotowość w całym zapisie, od najwyraźniejszej różnicy; odniesienie: {other}"
availability.column.so-far: Dotychczasowa gotowość
availability.column.p: Skorygowane p
availability.standing.below: niższa
availability.standing.consistent: bez wyraźnej różnicy
availability.standing.above: wyższa
availability.method: >-
  Z n cykli o średnim czasie pracy Tp i średnim czasie awarii Ta: K = Tp/(Tp + Ta). Współczynnik gotowości w m przyszłych cyklach wynosi
  co najmniej K/(K + (1 − K)·w) (praca A, wzór 13). Błąd prognozy to |wartość rzeczywista/K − 1| (A, 20).
availability.method.exponential: "Metoda wykładnicza: w jest kwantylem ilorazu dwóch zmiennych F(2n, 2m), wyznaczonym przez całkowanie numeryczne."
availability.method.gamma: >-
  Metoda gamma, stosowana zawsze, gdy znane są same czasy: w pochodzi z bootstrapu parametrycznego, który na nowo szacuje parametry kształtu obu
  rozkładów, bo przy dużym rozrzucie czasów przedział wykładniczy jest za wąski.
availability.trending(machines): "Bez prognozy z powodu trendu: {machines}."
availability.worsened(machines): "Po pogorszeniu od poprzedniego audytu prognoza może być zbyt optymistyczna: {machines}."
availability.pool(group, machines): "„{group}” oznacza każdą z maszyn {machines}."

warning.under-one-cycle(time): Cykl trwa średnio {time}, czyli dłużej niż okres prognozy, więc wartości dotyczą jednego pełnego cyklu.
warning.all-zero(series): Wszystkie {series} są zerowe.
warning.nothing-against(names): "Porównanie jest niemożliwe, bo odniesienie nie ma jednej własnej wartości: {names}."
warning.no-resamples: Ta metoda wymaga bootstrapu, który w pliku analizy wyłączono.
warning.few-failures(n): {one: "Wynik oparty na jednej awarii; to za mało, by na nim polegać.", other: "Wynik oparty na {n} awariach; to za mało, by na nim polegać."}
warning.lone-failure: Jedna awaria nie pokazuje rozrzutu czasów.
warning.unused-runs(share): "{share} czasu pracy przypada na niepełne cykle, których ta metoda nie wykorzystuje, więc prognoza może być zaniżona."
warning.wild-plan: Czasów jest tak mało lub są tak nierówne, że przedział w tej metodzie sięga daleko poza wszystko, co zaobserwowano.
