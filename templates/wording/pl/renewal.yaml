outlook.subgroup(name, some, all): "{name} (dowolne {some} z {all}\u00a0maszyn)"
outlook.fleet(n, name): {few: "{name} ({n}\u00a0maszyny)", other: "{name} ({n}\u00a0maszyn)"}
outlook.each(pool): "{pool}, każda"
outlook.doubtful: Tę wartość należy traktować ostrożnie.
outlook.none-for(machines): "Bez prognozy z tego modelu: {machines}."
outlook.range.predictive(level): >-
  Wynik znajdzie się w podanym przedziale z prawdopodobieństwem {level}. Przedział uwzględnia zarówno przypadek, jak i ograniczoną
  długość obserwacji.
outlook.range.exact(level): Wynik znajdzie się w podanym przedziale z prawdopodobieństwem {level}, o ile przyjęte rozkłady są dokładne.
outlook.start.steady: Czas liczy się od dowolnej chwili, na przykład od końca obserwacji.
outlook.start.failure: Czas liczy się od awarii.
outlook.start.up: Czas liczy się od zakończenia naprawy.
outlook.start.down: Czas liczy się od początku naprawy.
outlook.clock.service: Obejmuje pracę i naprawy, bez postojów planowych i godzin wolnych.
outlook.clock.up: Obejmuje tylko czas pracy.
outlook.pools: Wartości dla grupy dotyczą każdej z jej maszyn z osobna.
outlook.rotation: >-
  Wartości według pracy D (rotacja), podane tylko dla porównania, zakładają, że maszyny ulegają awariom ściśle po kolei, co niemal wyklucza
  dwie bliskie awarie w jednej podgrupie; w naszych (przerzedzanie) każda awaria może dotknąć dowolnej maszyny.
outlook.time: Czas
outlook.column.subject: Maszyny
outlook.column.pace: W dotychczasowym tempie
outlook.column.expected: Wartość oczekiwana
outlook.column.range(level): Przedział {level}
outlook.column.deviation: Odchylenie standardowe
outlook.axis.chance: Prawdopodobieństwo (%)
outlook.legend(level): Wartość oczekiwana i przedział {level}
outlook.legend.best: Model
outlook.legend.normal: Przybliżenie normalne
outlook.legend.normal.too-soon: Normalne (za mało awarii)
outlook.legend.beta: Przybliżenie beta
outlook.legend.limit: Asymptota

renewal.title: Spodziewane awarie
renewal.question: Z iloma awariami kopalnia powinna się liczyć?
renewal.lead(time): Awarie spodziewane przez {time}.
renewal.one(machine, expected, lower, upper): "{machine}: około {expected} awarii, prawdopodobnie od {lower} do {upper}."
renewal.most(machine, expected, lower, upper): "Najwięcej awarii: {machine} około {expected} (prawdopodobnie od {lower} do {upper})."
renewal.no-range(machine, expected): "{machine}: około {expected} awarii. Przedziału nie udało się obliczyć."
renewal.action: Zapas części i obsadę brygad remontowych dobrać do górnej wartości.
renewal.subgroup(name, some, all): "{name}, {some}\u00a0z\u00a0{all}"
renewal.headline(time): Awarie przez {time}
renewal.table(time): Awarie spodziewane przez {time}, od największej liczby
renewal.table.by-time: Awarie spodziewane do danej chwili
renewal.table.rotation(machines): "{machines}: nasze wartości obok wartości przy ścisłej rotacji"
renewal.column.none: Szansa braku awarii
renewal.column.family: Rozkład czasu pracy
renewal.column.normal: Przedział z przybliżenia normalnego
renewal.column.exact: Przedział, gdyby rozkład był dokładny
renewal.column.any: Ryzyko awarii
renewal.column.any-rotation: Ryzyko przy rotacji
renewal.column.range-rotation: Przedział przy rotacji
renewal.figure(time): Awarie spodziewane przez {time}
renewal.figure.curves(machine): "{machine}: narastanie liczby awarii w czasie"
renewal.figure.distribution(machine, time): "{machine}: liczba awarii przez {time}, o ile przyjęty rozkład jest dokładny"
renewal.chart.at-least: Co najmniej k awarii
renewal.chart.density: Chwila k-tej awarii
renewal.chart.exactly: Dokładnie k awarii
renewal.chart.moments: Funkcja odnowy i wariancja
renewal.chart.so-many: Dokładnie tyle awarii
renewal.chart.at-most: Najwyżej tyle awarii
renewal.axis.failures: Liczba awarii
renewal.axis.density(unit): Gęstość (1/{unit})
renewal.axis.moments: Średnia, wariancja
renewal.legend.mean: Średnia
renewal.legend.variance: Wariancja
renewal.method: >-
  Jeżeli Fₖ jest dystrybuantą sumy k czasów międzyawaryjnych, to P(N ≥ k) = Fₖ(t), funkcja odnowy wynosi H = ΣFₖ, a wariancja liczby awarii
  Σ(2k − 1)Fₖ − H² (praca D, wzory 15, 22 i 26). Sumy czasów o rozkładzie gamma mają rozkład gamma; pozostałe wartości pochodzą z numerycznego
  odwracania transformaty Laplace'a z kontrolą błędu. Przedziały z danych uśredniają rozkład liczby awarii po losowanych parametrach
  dopasowania. W podgrupie g maszyn spośród n każda awaria liczy się z prawdopodobieństwem g/n (przerzedzanie); praca D mnoży natomiast
  parametr kształtu przez n/g (rotacja).

warning.less-accurate(share): Obliczenia są tu mniej dokładne niż zwykle. Błąd może sięgać {share}.
warning.partly-beyond-reach: Część wartości pominięto, bo dla tak skrajnych czasów nie dało się ich dokładnie obliczyć.
warning.beyond-reach: Czasy są zbyt regularne, zbyt rozproszone lub zbyt liczne, by obliczyć wartości dokładnie.
warning.too-soon-for-normal(time): Przybliżenie normalne zawodzi dla czasów krótszych niż około {time}, bo awarii jest wtedy za mało. Należy korzystać z pozostałych wartości.
warning.fit-taken-as-exact: Dopasowany rozkład przyjęto za dokładny, więc rzeczywista niepewność jest większa.
warning.comparison-only: Zakłada, że maszyny ulegają awariom ściśle po kolei. Tylko dla porównania; nie stosować do planowania.
warning.gaps-per-machine: Podgrupa wymaga czasów między awariami całego parku maszyn, a te dane dotyczą pojedynczych maszyn.
