rescue-units.title: Potrzebne wyciągi ratownicze
rescue-units.question: Ile przewoźnych wyciągów ratowniczych potrzeba, aby przy awarii prawie zawsze któryś był wolny?
rescue-units.lead(n, machines):
  one: "{machines}: utrzymywać jeden przewoźny wyciąg ratowniczy."
  few: "{machines}: utrzymywać {n} przewoźne wyciągi ratownicze."
  other: "{machines}: utrzymywać {n} przewoźnych wyciągów ratowniczych."
rescue-units.lead.safe(n, machines, safe):
  one: "{machines}: utrzymywać jeden przewoźny wyciąg ratowniczy, a dla pewności {safe}."
  few: "{machines}: utrzymywać {n} przewoźne wyciągi ratownicze, a dla pewności {safe}."
  other: "{machines}: utrzymywać {n} przewoźnych wyciągów ratowniczych, a dla pewności {safe}."
rescue-units.either(units, safe): "{units} lub {safe}"
rescue-units.size(callouts, odds): "Liczba wezwań w roku: około {callouts}. Ryzyko braku wolnego wyciągu: {odds}."
rescue-units.size.safe(callouts, units, odds): "Liczba wezwań w roku: około {callouts}. Ryzyko braku wolnego wyciągu, gdy ich liczba to {units}: {odds}."
rescue-units.may-be-random(odds, risk): "Dane nie wykluczają awarii czysto losowych, a wtedy ryzyko wyniosłoby {odds} (dopuszczalne: {risk})."
rescue-units.action.safe(safe, odds): Wybrać {safe}, chyba że ryzyko {odds} jest do przyjęcia albo wyciąg można szybko wypożyczyć.
rescue-units.logged(share, most): "W samym rejestrze {share} awarii przypadło na czas innej akcji. Największa liczba wyciągów potrzebnych naraz: {most}."
rescue-units.one-fewer(odds, risk): "Gdyby wyciągów było o jeden mniej, ryzyko wyniosłoby {odds} (dopuszczalne: {risk})."
rescue-units.short-record(units): Samo najlepsze dopasowanie dałoby liczbę {units}, ale obserwacja jest za krótka, by na tym polegać.
rescue-units.if-random(units): Gdyby awarie były czysto losowe, jak zwykle w dużym parku maszyn, liczba ta wyniosłaby {units}.
rescue-units.action(busy): Sprawdzić, czy akcja wraz z dojazdem trwa najwyżej {busy}, i osobno uwzględnić wyciągi w przeglądzie.
rescue-units.by-the-clock(hours): "{hours}\u00a0h czasu kalendarzowego"
rescue-units.one-in(n): "1\u00a0na\u00a0{n}"
rescue-units.under-one-in(n): "poniżej 1\u00a0na\u00a0{n}"
rescue-units.explained(busy, risk): >-
  Przyjęto, że każda akcja zajmuje wyciąg na {busy}. Zalecana liczba to najmniejsza, przy której ryzyko, że awaria zastanie wszystkie wyciągi
  zajęte, jest mniejsze niż {risk}. Jeżeli pochodzi z danych, uwzględnia niepewność dopasowania
  i nigdy nie jest mniejsza, niż wynika z nakładania się awarii w samym rejestrze.
rescue-units.rule: Reguła z pracy D liczy tylko awarie w trakcie akcji, bez wyciągu, który już wyjechał, więc może dać o jeden mniej.
rescue-units.rule.fails: Tutaj akcje nakładają się tak często, że reguła w ogóle nie ma zastosowania.
rescue-units.headline: Wyciągi ratownicze
rescue-units.table: Potrzebna liczba wyciągów ratowniczych
rescue-units.table.choices(machines): "{machines}: co daje dana liczba wyciągów"
rescue-units.rotation(machines): "{machines}, przy ścisłej rotacji"
rescue-units.units: Wyciągi ratownicze
rescue-units.best: Gdy model jest dokładny
rescue-units.random: Gdy awarie są czysto losowe
rescue-units.predictive: Z niepewnością dopasowania
rescue-units.observed: W rejestrze
rescue-units.column.callouts: Wezwania rocznie
rescue-units.column.keep: Zalecane
rescue-units.column.rule: Reguła z pracy D
rescue-units.column.chance: Awarie bez wolnego wyciągu
rescue-units.column.shortages: Takie awarie rocznie
rescue-units.column.enough: Wystarczy?
rescue-units.yes: tak
rescue-units.unless-random: nie, jeśli awarie są losowe
rescue-units.no: nie
rescue-units.figure(machines): "{machines}: ryzyko, że awaria nie zastanie wolnego wyciągu"
rescue-units.axis: Ryzyko braku wyciągu
rescue-units.legend.rotation: Przy ścisłej rotacji
rescue-units.legend.risk: Ryzyko dopuszczalne
rescue-units.method: >-
  Awaria zastaje r wyciągów zajętych, gdy suma r poprzedzających ją czasów międzyawaryjnych jest krótsza od jednej akcji, co zachodzi
  z prawdopodobieństwem Fᵣ(czas akcji). Potrzebna liczba to najmniejsze r, przy którym jest ono mniejsze od dopuszczalnego ryzyka. Reguła
  z pracy D (wzór 34) daje k − 1 dla pierwszego k > 1, przy którym prawdopodobieństwo dokładnie k awarii w czasie akcji jest mniejsze od tego ryzyka.
  W rejestrze wielu maszyn odstępy liczy się między wszystkimi ich awariami, w czasie kalendarzowym. Dla maszyn bez wspólnej osi czasu
  przyjmuje się superpozycję niezależnych procesów odnowy o rozkładach gamma.

warning.machines-merged(count): Wynik opiera się na odstępach między awariami wszystkich {count} maszyn łącznie, przyjętych za niezależne. Każda awaria liczy się jako wezwanie.
warning.machines-superposed(count): "Nie sprawdzono, czy awarie {count} maszyn są od siebie niezależne. Zdarzenie zatrzymujące kilka naraz wymagałoby większej liczby wyciągów. Każda awaria liczy się jako wezwanie."
warning.machines-unlisted(n):
  one: W danych brakuje jednej maszyny z parku i przyjęto, że nie ulega ona awariom. Jest to słuszne tylko wtedy, gdy dane obejmują wszystkie awarie parku.
  few: W danych brakuje {n} maszyn z parku i przyjęto, że nie ulegają one awariom. Jest to słuszne tylko wtedy, gdy dane obejmują wszystkie awarie parku.
  other: W danych brakuje {n} maszyn z parku i przyjęto, że nie ulegają one awariom. Jest to słuszne tylko wtedy, gdy dane obejmują wszystkie awarie parku.
warning.machines-surplus(count): Liczba maszyn w danych ({count}) jest większa niż podana w analizie dla parku. Uwzględniono awarie ich wszystkich.
warning.log-shows-more(count): "Awarie nakładają się w rejestrze częściej, niż przewiduje model, więc zalecana liczba pochodzi z rejestru: {count}."
warning.failures-clustered(count): Awarie występują grupami (do {count} naraz), jak wtedy, gdy jedno zdarzenie zatrzymuje kilka maszyn. Ryzyko oszacowano z grup w rejestrze; większa grupa wymagałaby większej liczby wyciągów.
warning.start-ignored: Czas liczy się od awarii niezależnie od ustawienia, bo wtedy właśnie wyciąg jest potrzebny.
warning.no-shared-events: W rejestrze nie ma zdarzenia, które zatrzymało kilka maszyn naraz. Takie zdarzenie, np. zanik zasilania, może wymagać większej liczby wyciągów.
warning.few-shared-events(n):
  one: Kilka maszyn uległo awarii jednocześnie jeden raz. Tak rzadkiego zdarzenia nie da się ocenić z jednego przypadku, a następne może wymagać większej liczby wyciągów.
  few: Kilka maszyn uległo awarii jednocześnie {n} razy. Tak rzadkiego zdarzenia nie da się ocenić z {n} przypadków, a następne może wymagać większej liczby wyciągów.
  other: Kilka maszyn uległo awarii jednocześnie {n} razy. Tak rzadkiego zdarzenia nie da się ocenić z {n} przypadków, a następne może wymagać większej liczby wyciągów.
warning.shared-events(count): Kilka maszyn uległo awarii jednocześnie {count} razy, przypadkiem lub z jednej przyczyny.
