assumptions.title: Założenia
assumptions.question: Prognoza jest warta tyle, ile jej założenia. Które z nich wytrzymały testy i co zmieniły wyniki testów?
assumptions.unchecked: "Nie sprawdzono: ta analiza nie testuje stacjonarności, jednorodności ani niezależności. Wyniki zakładają, że są one spełnione."
assumptions.not-proof: Brak podstaw do odrzucenia założenia nie jest jego dowodem. Przy małej liczbie awarii widać tylko duże odstępstwa.
assumptions.no-change: "Zapisy sprawdzono pod kątem założeń prognoz i testy nie wykazały niczego, co by je podważało."
assumptions.changed(effects): "Wyniki testów pokierowały modelami: {effects}."
assumptions.count.withheld(n): {one: dla jednej maszyny wstrzymano prognozy stacjonarne, few: "dla {n} maszyn wstrzymano prognozy stacjonarne", many: "dla {n} maszyn wstrzymano prognozy stacjonarne"}
assumptions.count.power-law(n): {one: awarie jednej maszyny prognozuje się z trendu, other: "awarie {n} maszyn prognozuje się z trendu"}
assumptions.count.anyway(n): {one: jedną maszynę modeluje się mimo odrzucenia założenia, few: "{n} maszyny modeluje się mimo odrzucenia założenia", many: "{n} maszyn modeluje się mimo odrzucenia założenia"}
assumptions.count.pooled(n): dane {n} maszyn połączono w grupy
assumptions.count.apart(n): {one: "jedną maszynę liczy się osobno, bo jej grupa jest niejednorodna", few: "{n} maszyny liczy się osobno, bo ich grupa jest niejednorodna", many: "{n} maszyn liczy się osobno, bo ich grupa jest niejednorodna"}
assumptions.count.caution(n): {one: wyniki jednej maszyny oznaczono jako niepewne, few: "wyniki {n} maszyn oznaczono jako niepewne", many: "wyniki {n} maszyn oznaczono jako niepewne"}
assumptions.count.no-exponential(n): {one: dla jednej maszyny nie użyto wzorów wykładniczych, few: "dla {n} maszyn nie użyto wzorów wykładniczych", many: "dla {n} maszyn nie użyto wzorów wykładniczych"}
assumptions.together(n, name): "{name} i jeszcze {n}, badane łącznie"
assumptions.table: Wyniki testów według maszyn, łącznie dla czasów pracy i napraw
assumptions.column.stationarity: Trend
assumptions.column.homogeneity: Różnice w grupie
assumptions.column.independence: Zależność
assumptions.column.exponentiality: Rozkład wykładniczy
assumptions.column.changed: Co to zmieniło
assumptions.effect.withheld: bez prognozy stacjonarnej
assumptions.effect.power-law: prognoza z trendu
assumptions.effect.anyway: model mimo to, z zastrzeżeniem
assumptions.effect.pooled: dane połączone
assumptions.effect.apart: liczona osobno
assumptions.effect.caution: wyniki niepewne
assumptions.effect.no-exponential: bez wzorów wykładniczych
verdict.none: nie sprawdzono
verdict.too-few: za mało danych
verdict.left-out: pominięta
verdict.stands-apart: "gorsza"
verdict.worse-than-some: gorsza od części
verdict.worsening: pogorszenie
verdict.improving: poprawa
verdict.better: "lepsza"

assumptions.beside-forecast: "Te werdykty sterują modelami, które sprawdzają plan z pierwszej strony, a nie samym planem. Werdykt staje się wnioskiem tylko wtedy, gdy ma istotną skalę."

verdict.group-changed: "zmiana w grupie"
assumptions.steered(machines): "Testy zapisów wskazują, że zwykła średnia z przeszłości słabo przewiduje przyszłość tych maszyn: {machines}."
