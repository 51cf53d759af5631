mcf.title: Awarie a wiek maszyn
mcf.question: Ile awarii ma średnio maszyna do danego wieku?
mcf.lead(age, mean): "Liczba awarii na maszynę do {age} pracy: {mean}."
mcf.text(failures, machines): "Podstawa: {failures}, {machines}."
mcf.text.highest(subject): "To najwyższy wynik w tym wieku: {subject}."
mcf.interval(level, lower, upper): Z ufnością {level} średnia dla takich maszyn wynosi od {lower} do {upper}.
mcf.action: Według tej liczby planować części zamienne i naprawy każdej maszyny.
mcf.past: Żadnej maszyny nie obserwowano do wieku podanego w pliku analizy.
mcf.explained: >-
  Krzywa to skumulowana liczba awarii, uśredniona po maszynach obserwowanych jeszcze w danym wieku. Linia prosta oznacza stałą
  intensywność awarii, a wygięta ku górze – zużycie. Koniec krzywej opiera się na niewielu maszynach i jest najmniej pewny.
mcf.table: Średnia skumulowana liczba awarii
mcf.column.observed: Maszyny obserwowane
mcf.column.mean: Awarie na maszynę
mcf.figure: Średnia funkcja skumulowana
mcf.method: >-
  Średnia funkcja skumulowana Nelsona: M(t) = Σ 1/Y(s) po awariach w wieku s ≤ t, gdzie Y(s) to liczba maszyn obserwowanych w wieku s.
  Wariancja według Lawlessa i Nadeau, przy jedynym założeniu, że maszyny są niezależne. Granice wyznaczono w skali logarytmicznej,
  z kwantylem rozkładu Studenta.

warning.age-unknown: Wiek liczono od początku danych, ponieważ analiza nie podaje, że maszyny były wtedy nowe.
warning.past-record: Dane nie sięgają dalszych wartości wieku.
warning.one-machine: Jedna maszyna nie pokazuje różnic między maszynami, więc nie ma przedziału.
