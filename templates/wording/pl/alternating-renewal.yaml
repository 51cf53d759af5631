alternating-renewal.title: Spodziewany czas awarii
alternating-renewal.question: Jak długo każda maszyna będzie stała w naprawie i jaka jest szansa pracy bez awarii?
alternating-renewal.lead(time): Czas awarii spodziewany przez {time}.
alternating-renewal.one(machine, expected, lower, upper): "{machine}: około {expected}\u00a0h napraw, prawdopodobnie od {lower} do {upper}\u00a0h."
alternating-renewal.most(machine, expected, lower, upper): "Najdłużej w naprawie: {machine} około {expected}\u00a0h (prawdopodobnie od {lower} do {upper}\u00a0h)."
alternating-renewal.no-range(machine, expected): "{machine}: około {expected}\u00a0h napraw. Przedziału nie udało się obliczyć."
alternating-renewal.others(least, most): "Pozostałe: średnio od {least} do {most}\u00a0h na maszynę."
alternating-renewal.action: W planie produkcji zostawić rezerwę na górną wartość.
alternating-renewal.days(hours, time, days): "Przy {hours}\u00a0h pracy na dobę {time} to w dniach kalendarzowych {days}."
alternating-renewal.headline(time): Czas awarii przez {time}
alternating-renewal.mission.one(machine, mission): "{machine}: praca przez {mission} może zostać przerwana."
alternating-renewal.mission.least(machine, mission): "{machine} ma najmniejszą szansę przepracować {mission} bez awarii."
alternating-renewal.mission.action: Przygotować rozwiązanie zastępcze dla prac, których nie wolno przerwać.
alternating-renewal.mission.chance(chance): "Szansa pracy bez awarii wynosi {chance}."
alternating-renewal.detail(machine): "Szczegóły: {machine}"
alternating-renewal.table(time): Czas awarii spodziewany przez {time}, od najdłuższego
alternating-renewal.table.states: Stan w danej chwili oraz oczekiwana do tej chwili liczba awarii i napraw
alternating-renewal.table.downtime: Czas awarii do danej chwili i dwa przybliżenia jego granicy 95%, o ile przyjęte rozkłady są dokładne
alternating-renewal.column.mission(mission): "{mission} bez awarii"
alternating-renewal.column.repairs: Zakończone naprawy
alternating-renewal.column.days: Dni kalendarzowe
alternating-renewal.column.p95: Granica 95%
alternating-renewal.figure(time): Czas awarii spodziewany przez {time}
alternating-renewal.figure.curves(machine): "{machine}: dochodzenie do wartości granicznych oraz rozkład czasu awarii"
alternating-renewal.chart.availability: Współczynnik gotowości
alternating-renewal.chart.mission(mission): Praca bez awarii przez {mission}
alternating-renewal.chart.correlation: Podobieństwo stanu w dwóch chwilach
alternating-renewal.chart.downtime(time): Dystrybuanta czasu awarii przez {time}
alternating-renewal.axis.since-repair: Czas od naprawy
alternating-renewal.axis.since-failure: Czas od awarii
alternating-renewal.axis.apart: Odstęp między chwilami
alternating-renewal.axis.correlation: Korelacja
alternating-renewal.method: >-
  Czasy pracy i naprawy następują na przemian i są niezależne (praca B). Jeżeli f i g są transformatami Laplace'a ich gęstości, to współczynnik
  gotowości ma transformatę (1 − f)/(s(1 − fg)), a oczekiwana liczba awarii f/(s(1 − fg)); odwraca się je numerycznie, z kontrolą błędu.
  Sumaryczny czas awarii w czasie t nie przekracza x z prawdopodobieństwem ΣGₙ(x)·(Fₙ(t − x) − Fₙ₊₁(t − x)) (B, wzór 28). Przedziały z danych
  uśredniają je po losowanych parametrach dopasowania. Wariancja czasu awarii rośnie asymptotycznie o (Var(praca)·Ta² + Var(naprawa)·Tp²)/(Tp + Ta)³ na jednostkę czasu.
