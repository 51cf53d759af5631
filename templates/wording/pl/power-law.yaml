power-law.title: Prognoza awarii przy trendzie
power-law.question: Ilu awarii należy oczekiwać, jeśli nadal będą coraz częstsze lub coraz rzadsze?
power-law.lead.rising(machine): "{machine}: awarie są coraz częstsze."
power-law.lead.falling(machine): "{machine}: awarie są coraz rzadsze."
power-law.lead.unclear(machine): "{machine}: intensywność awarii nie ma wyraźnego kierunku."
power-law.text(time, expected, lower, upper): "Oczekiwana liczba awarii w najbliższym okresie ({time}): około {expected}, prawdopodobnie od {lower} do {upper}."
power-law.text.unbounded: Trend jest zbyt stromy lub zbyt niepewny, aby przedłużać go tak daleko.
power-law.text.average(expected): Z dotychczasowej średniej wynikałoby {expected}.
power-law.text.pool(n): To liczba łączna dla {n} maszyn.
power-law.text.rough: Trend jest nierówny, więc to tylko orientacyjna wartość.
power-law.also-rising(machines): "Intensywność awarii rośnie także tutaj: {machines}."
power-law.action.rising: Ustalić, co się zużywa, i zaplanować remont. Do tego czasu przyjmować górną wartość.
power-law.action.falling: Utrzymać to, co przyniosło poprawę, i planować według prognozy, a nie dotychczasowej średniej.
power-law.action.unclear: Części zamienne i brygady planować według górnej wartości.
power-law.explained(time): >-
  Prognoza obejmuje najbliższy okres eksploatacji ({time}) i zakłada, że trend się utrzyma: remont lub zmiana obciążenia go przerywa.
  MTBF to średni czas pracy między awariami.
power-law.explained.pools: Dla grupy podano wartości łączne dla wszystkich jej maszyn, z wyjątkiem MTBF.
power-law.table(time): Awarie w najbliższym okresie ({time}), od najszybszego wzrostu
power-law.column.average: MTBF dotąd
power-law.column.mtbf: MTBF obecnie
power-law.column.mtbf-range(level): MTBF obecnie, przedział {level}
power-law.column.expected: Oczekiwane awarie
power-law.column.course: Intensywność awarii
power-law.course.rising: rośnie
power-law.course.falling: maleje
power-law.course.unclear: bez wyraźnego trendu
power-law.parameters: "Dopasowane modele: λ·tᵝ awarii do czasu pracy t. Przy β powyżej 1 intensywność rośnie"
power-law.column.unbiased: β nieobciążone
power-law.column.p: Zgodność, p
power-law.figure: Skumulowana liczba awarii i model potęgowy
power-law.axis: Awarie narastająco
power-law.legend.law: Model potęgowy
power-law.legend.observed: Dane
power-law.legend.forecast(level): Prognoza {level}
power-law.method: >-
  Model Crowa-AMSAA: do czasu pracy t oczekuje się λ·tᵝ awarii; parametry oszacowano metodą największej wiarygodności. Obecny MTBF to
  1/(λ·β·tᵝ⁻¹). Przedział predykcji pochodzi z rozkładu ujemnego dwumianowego przy danym β, uśrednionego po niepewności β. Gdy odstępy
  po usunięciu trendu nie mają rozkładu wykładniczego, wszystkie przedziały skaluje ich parametr kształtu rozkładu gamma. Zgodność
  sprawdza statystyka Craméra-von Misesa, z wartością p z symulacji.

warning.law-rejected: Awarie nie układają się według modelu potęgowego, jak po nagłej zmianie. Prognoza jest tylko orientacyjna.
warning.bursts: Awarie występują seriami, co poszerza przedziały.
warning.regular: Awarie występują regularniej niż losowo, co zawęża przedziały.
warning.long-extrapolation: Prognoza sięga dalej niż okres danych, na których się opiera.
warning.law-as-exact: Przedział traktuje podane parametry jako dokładne.
warning.short-records: Obserwacje maszyn są krótkie, a awarie nie są czysto losowe, co może pozorować lub ukrywać trend. Przedział dla β jest za wąski.
warning.failure-at-origin(n):
  one: Awaria w chwili zero wyznacza początek obserwacji i nie jest liczona.
  few: "{n} awarie w chwili zero wyznaczają początek obserwacji i nie są liczone."
  other: "{n} awarii w chwili zero wyznacza początek obserwacji i nie jest liczonych."
