system.title: System jako całość
system.question: Przez jaką część czasu maszyny mogą pracować razem i która z nich kosztuje najwięcej?
system.lead(share): Oczekiwany współczynnik gotowości systemu wynosi {share}.
system.lead.named(name, share): Oczekiwany współczynnik gotowości systemu „{name}” wynosi {share}.
system.text(time, loss): W najbliższym okresie ({time}) awarie zabiorą około {loss}.
system.range(lower, upper): W długim czasie gotowość wynosi prawdopodobnie od {lower} do {upper}.
system.loss.output(time, output): "{time}, czyli {output}"
system.loss.money(time, output, money): "{time}, czyli {output} o wartości {money}"
system.gain(machine, gain): "Najwięcej kosztuje maszyna {machine}: bez jej awarii system zyskałby {gain}."
system.action: Uwzględnić tę stratę w planie wydobycia.
system.action.machine(machine, gain): Uwzględnić tę stratę i najpierw usprawnić maszynę {machine}. Do odzyskania jest {gain}.
system.doubt.trend(machines): "Uwzględniono trend: {machines}."
system.doubt: Wynik należy traktować ostrożnie.
system.headline.availability: Gotowość systemu
system.headline.ahead(time): "najbliższy okres: {time}"
system.independent: Przyjęto, że maszyny ulegają awariom i są naprawiane niezależnie od siebie.
system.together: Ciąg zatrzymuje się w całości, więc podczas naprawy jednej maszyny pozostałe nie ulegają awariom.
system.explained: Czas oznacza czas eksploatacji, bez postojów planowych i godzin wolnych.
system.interval: Przedział dotyczy średniej w długim czasie. Pojedynczy okres może wypaść poza nim.
system.no-interval: Średnie czasy maszyn przyjęto jako dokładne, więc nie ma przedziału.
system.table(time): System w najbliższym okresie ({time})
system.column.figure: Wielkość
system.column.expected: Wartość oczekiwana
system.row.output: Utracone wydobycie
system.row.cost: Jego wartość
system.figure: Schemat blokowy ze współczynnikami gotowości maszyn. Wyróżniona kosztuje najwięcej
system.members(time): Zysk systemu w najbliższym okresie ({time}), gdyby jedna maszyna nie miała awarii
system.column.time: Zysk czasu
system.column.output: Zysk wydobycia
system.column.value: Wartość
system.method: >-
  Współczynnik gotowości maszyny to Tp/(Tp + Ta) (praca A, rozdział 6). W układzie szeregowym niezależnych maszyn współczynniki się mnoży,
  a w układzie „k z n” sumuje się prawdopodobieństwa, że pracuje co najmniej k elementów. Dla ciągu zatrzymującego się w całości
  K = 1/(1 + Σ Ta/Tp). Przedział wyznaczono metodą delta dla logitu gotowości systemu, z poprawką na obciążenie i z rozrzutem czasów każdej
  maszyny. Utracone wydobycie to wydajność × czas × (1 − K).

warning.trend-followed(names): "Z powodu trendu przyjęto prognozę lub ostatnie czasy zamiast dotychczasowej średniej: {names}."
warning.never-down(names): "Maszyny bez zapisanego czasu awarii przyjęto za niezawodne, więc wynik jest optymistyczny: {names}."
warning.no-service(names): "W danych brak czasów pracy lub czasów naprawy: {names}."
warning.blocks-together: Blok z rezerwą potraktowano jak jedną maszynę ciągu, co jest przybliżeniem.
warning.waiting-as-up: Rejestr nie zawiera innych postojów. Jeśli oczekiwanie na naprawę innej maszyny liczy jako pracę, gotowość jest nieco zawyżona.
