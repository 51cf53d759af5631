system.title: System jako całość
system.question: Przez jaką część czasu maszyny mogą pracować razem i która z nich kosztuje najwięcej?
system.lead(share): Oczekiwany współczynnik gotowości systemu wynosi {share}.
system.lead.named(name, share): Oczekiwany współczynnik gotowości systemu „{name}” wynosi {share}.
system.text(time, loss): W najbliższym okresie ({time}) awarie zabiorą około {loss}.
system.range(lower, upper, plan): W tym okresie gotowość wyniesie prawdopodobnie od {lower} do {upper}; do planu przyjąć {plan}.
system.shared: Maszyny nie stają niezależnie od siebie, więc wyniki oparto na historii samego systemu.
system.action.shared: Uwzględnić tę stratę i ustalić, co zatrzymuje jednocześnie maszynę i jej rezerwę.
system.replay(share, outages): "Rejestr odtworzony według tej struktury daje gotowość {share}. Liczba postojów całego systemu: {outages}."
system.replay.followed(share): Wzór daje {share}, ale obowiązuje tylko dla maszyn stających niezależnie, więc prognozę oparto na odtworzonym rejestrze.
system.column.next(confidence): Najbliższy okres, przedział {confidence}
system.column.long-run(confidence): Średnia w długim czasie, przedział {confidence}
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
system.interval: Pojedynczy okres może być lepszy lub gorszy od średniej w długim czasie, więc jego przedział jest szerszy.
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
system.lead.output(share): System powinien osiągnąć {share} pełnej wydajności.
system.lead.output.named(name, share): System „{name}” powinien osiągnąć {share} pełnej wydajności.
system.text.stops(time, loss): W najbliższym okresie ({time}) postoje zabiorą około {loss}.
system.replay.output(share): Sam rejestr, odtworzony w tym samym systemie, daje {share}.
system.doubt.replay: Obie straty różnią się o ponad jedną dziesiątą, więc wyniki należy traktować ostrożnie.
system.gain.fleet(fleet, gain): "Najwięcej kosztuje grupa „{fleet}”: bez jej awarii system zyskałby {gain}."
system.action.fleet(fleet, gain): Uwzględnić tę stratę i najpierw usprawnić grupę „{fleet}”. Do odzyskania jest {gain}.
system.simulation: Wyniki pochodzą z symulacji grup maszyn i zbiorników. Czas oznacza czas roboczy, a zapisane w rejestrze prace planowe liczą się jako strata.
system.simulation.load: Maszyna zużywa się proporcjonalnie do obciążenia, więc nie ulega awarii, gdy nie ma nadawy lub odbioru.
system.simulation.shared(count): "Awarie, które zatrzymały kilka maszyn naraz, robią to także w symulacji. Ich liczba w rejestrze: {count}."
system.simulation.waiting(fleet, share): W grupie „{fleet}” przyjęto, że {share} zapisanego czasu napraw to oczekiwanie na brygadę.
system.interval.long-run: Przedział dotyczy średniej w długim czasie. Pojedynczy okres może być lepszy lub gorszy.
system.row.share: Część pełnej wydajności
system.members.fleets(time): Zysk systemu w najbliższym okresie ({time}), gdyby jedna maszyna lub cała grupa nie miała awarii
system.figure.unmarked: Schemat blokowy ze współczynnikami gotowości maszyn
system.bunker: Zbiornik
system.fleet(need, machines, share): "{need} z {machines} · {share}"

system.quoted(name): „{name}”
system.scenarios(time): Zysk z każdej zmiany w najbliższym okresie ({time})
system.scenarios.figure(time): Zyski w najbliższym okresie ({time}) z przedziałami
system.scenarios.figure.best(caption, shown, all): "{caption}: {shown} najlepszych z {all}"
system.scenarios.best(name, gain): "Z rozważanych zmian największy wyraźny zysk daje „{name}”: {gain}."
system.scenarios.pays(time): Nakład zwraca się {time}.
system.scenarios.covers: To pokrywa jej roczny koszt.
system.scenarios.never: To nie pokrywa jej kosztu.
system.scenarios.unsure: To może nie pokryć jej kosztu.
system.scenarios.soonest(name, time): "Z inwestycji najszybciej zwraca się „{name}”: {time}."
system.scenarios.none: Żadna z rozważanych zmian nie daje wyraźnego zysku.
system.scenarios.unclear(names): "Zysku nie da się odróżnić od zera: {names}."
system.scenarios.nothing: Tego zysku nie da się odróżnić od zera.
system.legend.nothing: Nie do odróżnienia od zera
system.column.scenario: Zmiana
system.column.availability: Gotowość
system.column.range(confidence): Przedział {confidence}
system.column.noise: Przedział, jeśli podane czasy są dokładne
system.column.payback: Zwrot (miesiące)
system.payback.weeks: w ciągu kilku tygodni
system.payback.months(count): po około {count} miesiącach
system.payback.years(count): po około {count} latach
system.payback.never: nigdy
system.column.payback.range: Jego przedział
system.scenarios.doubt: Należy to traktować ostrożnie; powód podano w przypisach do tabeli.
system.payback.at-once: od razu

system.method: >-
  Współczynnik gotowości maszyny to Tp/(Tp + Ta) (praca A, rozdział 6). W układzie szeregowym niezależnych maszyn współczynniki się mnoży,
  a w układzie „k z n” sumuje się prawdopodobieństwa, że pracuje co najmniej k elementów. Dla ciągu zatrzymującego się w całości
  K = 1/(1 + Σ Ta/Tp). Przedział wyznaczono metodą delta dla logitu gotowości systemu, z poprawką na obciążenie i z rozrzutem czasów każdej
  maszyny. Utracone wydobycie to wydajność × czas × (1 − K).
  Odtworzony rejestr porównano z takimi, w których historię każdej maszyny losowo przesunięto. Dla najbliższego okresu przyjęto
  poissonowską liczbę postojów o długości z rozkładu gamma.
  Grupy maszyn, zbiorniki i scenariusze symulowano zdarzenie po zdarzeniu, wszystkie na tych samych losowych awariach. Przedziały zysków
  wyznaczono bootstrapem bayesowskim z awarii zapisanych w rejestrze.

warning.trend-followed(names): "Z powodu trendu przyjęto prognozę lub ostatnie czasy zamiast dotychczasowej średniej: {names}."
warning.never-down(names): "Maszyny bez zapisanego czasu awarii przyjęto za niezawodne, więc wynik jest optymistyczny: {names}."
warning.no-service(names): "W danych brak czasów pracy lub czasów naprawy: {names}."
warning.blocks-together: Blok z rezerwą potraktowano jak jedną maszynę ciągu, co jest przybliżeniem.
warning.waiting-as-up: Rejestr nie zawiera innych postojów. Jeśli oczekiwanie na naprawę innej maszyny liczy jako pracę, gotowość jest nieco zawyżona.
warning.follows-replay: Maszyny nie stają niezależnie od siebie, więc wyniki oparto na postojach całego systemu w rejestrze.
warning.few-outages(n):
  one: Wynik oparto na jednym postoju systemu, a to za mało, by na nim polegać.
  few: Wynik oparto na {n} postojach systemu, a to za mało, by na nim polegać.
  other: Wynik oparto na {n} postojach systemu, a to za mało, by na nim polegać.
warning.replay-loses-more(share): Sam odtworzony rejestr traci {share} wydobycia, a symulacja mniej. Postoje mogą się zbiegać w sposób, którego ona nie ujmuje.
warning.replay-loses-less(share): Sam odtworzony rejestr traci {share} wydobycia, a symulacja więcej. Zyski mogą być zawyżone.
warning.unsettled: Niektóre postoje lub zbiorniki wymagałyby dłuższej symulacji, więc wyniki są zgrubne.
warning.crews-unknown: Struktura nie podaje obecnej liczby brygad, więc zapisane oczekiwanie pozostaje w czasach napraw i żadna liczba brygad nie da zysku.
warning.no-queue(share): W rejestrze {share} napraw zakończono, zanim mogła się zwolnić któraś z podanych brygad. Kolejka, a więc i ten zysk, mogą być mniejsze.
