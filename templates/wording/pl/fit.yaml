fit.title: Rozkłady czasów
fit.question: Który rozkład najlepiej opisuje czasy i jak dobrze?
fit.one(series, machine, family, mean): "{machine}: {series} najlepiej opisuje rozkład {family}; średnia to {mean}."
fit.many(series, items): "Najlepiej dopasowane rozkłady ({series}): {items}."
fit.item(n, family): {one: "{family} w jednym przypadku", few: "{family} w {n} przypadkach", many: "{family} w {n} przypadkach"}
fit.none-for(machines): "Nie dla wszystkich czasów dopasowano rozkład: {machines}."

fit.headline.mean.up: "Między awariami"
fit.headline.mean.down: Średni czas naprawy
fit.headline.average: "średnio"
fit.lead.up(machine, mean): "{machine}: awaria zdarza się średnio co {mean}."
fit.lead.down(machine, mean): "{machine}: naprawa trwa średnio {mean}."
fit.bounds(lower, upper, level): "Przedział ufności {level} dla średniej: {lower} – {upper}."
fit.spread(low, high): Co dziesiąty czas jest krótszy niż {low}, a co dziesiąty dłuższy niż {high}.
fit.doubtful: Dopasowanie jest niepewne.
fit.action: Planować z uwzględnieniem tego rozrzutu, a nie samej średniej.

fit.table.all: "Dopasowane rozkłady. Spośród kilku wybrany jest pogrubiony"
fit.table.chosen: Rozkład wybrany dla każdego ciągu czasów
fit.column.family: Rozkład
fit.column.parameters: Parametry
fit.column.mean: Średnia
fit.column.p: p zgodności
fit.shape: kształt
fit.rate: λ
fit.scale: skala
fit.mu: μ
fit.sigma: σ
fit.definitions(unit): >-
  Intensywność λ podano w 1/{unit}. Wybiera się rozkład o najniższym AICc, ale wykładniczy wygrywa przy różnicy do 2, o ile nie odrzucił go test.
  Małe „p zgodności” oznacza, że rozkład nie pasuje do danych.

fit.figure(machine, series): "{machine}, {series}: histogram z gęstościami, dystrybuanta empiryczna i teoretyczna oraz wykres kwantylowy"
fit.axis.density(unit): Gęstość (1/{unit})
fit.axis.share: Dystrybuanta (%)
fit.axis.expected: Kwantyl rozkładu
fit.axis.observed: Dane
fit.legend.perfect: pełna zgodność

fit.method: >-
  Metoda największej wiarygodności; ostatni, niezakończony czas każdej maszyny jest ucięty (praca B, rozdział 3; praca D, rozdział 3). Przedziały pochodzą
  z wiarygodności profilowej. „p zgodności” dotyczy odległości Kołmogorowa i pochodzi z bootstrapu parametrycznego, który uwzględnia oszacowanie parametrów.

warning.no-maximum: Dla tych czasów ten rozkład nie ma skończonych ocen parametrów.
warning.zeros(n):
  one: Jeden czas zapisano jako zero i przyjęto, że jest krótszy niż dokładność zapisu.
  few: "{n} czasy zapisano jako zero i przyjęto, że są krótsze niż dokładność zapisu."
  many: "{n} czasów zapisano jako zero i przyjęto, że są krótsze niż dokładność zapisu."
warning.poor-fit(method, series): Rozkład {method} słabo opisuje {series}.
warning.stray-mean(method, series, time): "Rozkład {method} źle opisuje {series}: jego średnia jest daleka od zaobserwowanej ({time})."
