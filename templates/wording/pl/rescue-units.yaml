rescue-units.title: Potrzebne wyciągi ratownicze
rescue-units.question: Ile przewoźnych wyciągów ratowniczych potrzeba, aby przy awarii prawie zawsze któryś był wolny?
rescue-units.lead(n, machines):
  one: "{machines}: utrzymywać jeden przewoźny wyciąg ratowniczy."
  few: "{machines}: utrzymywać {n} przewoźne wyciągi ratownicze."
  other: "{machines}: utrzymywać {n} przewoźnych wyciągów ratowniczych."
rescue-units.size(callouts, odds): Przy około {callouts} wezwaniach rocznie ryzyko braku wolnego wyciągu wyniesie wtedy {odds}.
rescue-units.one-fewer(odds, risk): O jeden wyciąg mniej to ryzyko {odds}, przy dopuszczalnym {risk}.
rescue-units.short-record(units): Samo najlepsze dopasowanie dałoby liczbę {units}, ale obserwacja jest za krótka, by na tym polegać.
rescue-units.if-random(units): Gdyby awarie były czysto losowe, jak zwykle w dużym parku maszyn, liczba ta wyniosłaby {units}.
rescue-units.action(busy): Sprawdzić, czy akcja wraz z dojazdem trwa najwyżej {busy}, i osobno uwzględnić wyciągi w przeglądzie.
rescue-units.one-in(n): "1\u00a0na\u00a0{n}"
rescue-units.under-one-in(n): "poniżej 1\u00a0na\u00a0{n}"
rescue-units.explained(busy, risk): >-
  Przyjęto, że każda akcja zajmuje wyciąg na {busy}. Zalecana liczba to najmniejsza, przy której ryzyko, że awaria zastanie wszystkie wyciągi
  zajęte, jest mniejsze niż {risk}. Jeżeli pochodzi z danych, uwzględnia niepewność dopasowania.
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
rescue-units.column.callouts: Wezwania rocznie
rescue-units.column.keep: Zalecane
rescue-units.column.rule: Reguła z pracy D
rescue-units.column.chance: Awarie bez wolnego wyciągu
rescue-units.column.shortages: Takie awarie rocznie
rescue-units.column.enough: Wystarczy?
rescue-units.yes: tak
rescue-units.no: nie
rescue-units.figure(machines): "{machines}: ryzyko, że awaria nie zastanie wolnego wyciągu"
rescue-units.axis: Ryzyko braku wyciągu
rescue-units.legend.rotation: Przy ścisłej rotacji
rescue-units.legend.risk: Ryzyko dopuszczalne
rescue-units.method: >-
  Awaria zastaje r wyciągów zajętych, gdy suma r poprzedzających ją czasów międzyawaryjnych jest krótsza od jednej akcji, co zachodzi
  z prawdopodobieństwem Fᵣ(czas akcji). Potrzebna liczba to najmniejsze r, przy którym jest ono mniejsze od dopuszczalnego ryzyka. Reguła
  z pracy D (wzór 34) daje k − 1 dla pierwszego k > 1, przy którym prawdopodobieństwo dokładnie k awarii w czasie akcji jest mniejsze od tego ryzyka.

warning.machines-merged(n):
  one: Awarie tej maszyny przyjęto za strumień czysto losowy o zaobserwowanej intensywności.
  other: Awarie {n} maszyn połączono w jeden strumień czysto losowy o zaobserwowanej intensywności. Każda awaria liczy się jako wezwanie.
warning.start-ignored: Czas liczy się od awarii niezależnie od ustawienia, bo wtedy właśnie wyciąg jest potrzebny.
