data.title: Dane
data.none: Analiza nie korzysta z zapisów. Wyniki pochodzą z parametrów podanych w pliku analizy.
data.source(source): "Źródło: {source}."
data.simulated: Te dane są symulowane i nie opisują żadnej rzeczywistej maszyny.
data.draft(guesses): "Wersja robocza. Domysły: {guesses}"
data.unconfirmed(keys): "Te klucze pliku analizy to domysły, których nikt nie potwierdził: {keys}."
count.rows(n): {one: "{n}\u00a0wiersz", few: "{n}\u00a0wiersze", many: "{n}\u00a0wierszy"}
count.classes(n): {one: "{n}\u00a0klasa", few: "{n}\u00a0klasy", many: "{n}\u00a0klas"}
data.count.ropes(n): {one: "{n}\u00a0lina", few: "{n}\u00a0liny", many: "{n}\u00a0lin"}
data.read.events(files, rows, holds): Rejestr postojów {files} ma {rows} ({holds}).
data.read.states(files, rows, holds): Rejestr zmian stanu {files} ma {rows} ({holds}).
data.read.durations(files, rows, holds): Wykaz czasów {files} ma {rows} ({holds}).
data.read.histogram(files, rows, holds): Histogram czasów międzyawaryjnych {files} ma {rows} ({holds}).
data.read.wear(files, rows, holds): Rejestr badań lin {files} ma {rows} ({holds}).
data.period(from, to): Okres trwa od {from} do {to}.
data.period-assumed: Plik analizy nie podaje jego początku, więc przyjęto go z wpisów, co nieco pogarsza wyniki.
data.end-assumed: Plik analizy nie podaje jego końca, więc przyjęto go z wpisów.
data.calendar: Liczy się tylko czas roboczy, według kalendarza zmian z pliku analizy.
data.states: Każdy stan trwa do następnego wiersza tej maszyny, a przed pierwszym wierszem maszyna nie jest obserwowana.
data.short-stops(length): "Awaria krótsza od progu ({length}) to mikroprzestój, którego nie wlicza się do czasu pracy ani do czasu awarii."
data.no-ends: Rejestr nie podaje końców ani długości postojów, więc czas napraw przyjęto jako zerowy.
data.first-stretch: Praca każdej maszyny przed jej pierwszą awarią liczy się tylko do sum, bo jej początek nie jest znany.

data.table: Co się stało z każdym wierszem
data.column.read: Wczytane
data.column.used: Użyte
data.column.stops: Użyte jako inne postoje
data.column.short: Użyte jako mikroprzestoje
data.column.running: Użyte jako praca
data.column.merged: Scalone z innym
data.column.duplicates: Wpisane dwa razy
data.column.outside: Poza okresem
data.column.filtered: Odfiltrowane
data.column.skipped: Nieczytelne
data.adds-up: Pozostałe kolumny sumują się do liczby wierszy wczytanych.
data.clipped(n): "Wiersze przycięte na granicy okresu: {n}."
data.still-down(n): "Postoje bez końca, uznane za trwające: {n}."
data.not-records(n): "Wiersze tytułowe, puste i sumaryczne, których się nie liczy: {n}."

data.values.table: Za co uznano każdą wartość
data.values.empty: (pusta)
data.values.overlap: Podano tylko wiersze z tego okresu. Wiersze nakładające się liczą się w całości, więc godziny mogą przewyższać sumy.
data.column.meaning: Uznano za
data.column.rows: Wiersze
data.column.hours: Godziny
data.meaning.failure: awarię
data.meaning.planned: postój planowy lub inny
data.meaning.standby: rezerwę
data.meaning.running: pracę

data.place(file, line): "{file}, wiersz {line}"
data.oddities: "Te wpisy wyglądają nietypowo:"
data.odd.lead(n): {one: Coś w zapisach wygląda na błąd., few: "{n} rzeczy w zapisach wyglądają na błąd.", many: "{n} rzeczy w zapisach wygląda na błąd."}
data.odd.action(line): "Porównać wiersz {line} z raportem zmianowym lub zleceniem i w razie błędu go poprawić."
data.odd.more(n): "Pozostałe, tu niewymienione: {n}."
oddity.quiet-period: Żaden postój nie zaczyna się w tym okresie. Przy tak nielicznych wpisach może to być przypadek, ale warto sprawdzić, czy eksport jest pełny.
oddity.all-outside(n, date): "Żaden postój z rejestru (razem {n}, ostatni {date}) nie zaczyna się w tym okresie. Być może brakuje eksportu."
oddity.open-stoppage(name, place, n, remedy): "{name}: postój ({place}) nie ma końca, więc liczy się do końca okresu, choć są po nim dalsze wpisy (razem {n}). Aby go pominąć, trzeba dopisać w pliku analizy: {remedy}"
oddity.unmatched-value(name, other): Żaden wiersz nie ma wartości „{other}” w kolumnie {name}, choć plik analizy jej szuka.
oddity.no-rows: W zapisach nie ma żadnego wiersza z tego okresu ani sprzed niego. Być może brakuje eksportu.
oddity.absent-value(name, other): Żaden wiersz nie ma w kolumnie {name} wartości „{other}”, którą wymienia plik analizy.
oddity.near-value(name, other, listed, place, n): "W kolumnie {name} jest wartość „{other}” ({place}; wierszy: {n}), której nie liczy się jako „{listed}”. Trzeba ją poprawić albo dopisać w pliku analizy."
oddity.near-filter(name, other, listed, place): "W kolumnie {name} jest wartość „{other}” ({place}), której filtr z pliku analizy nie uznaje za „{listed}”."
oddity.empty-value(name, place, n): "Kolumna {name}, która określa rodzaj wpisu, jest pusta ({place}; wierszy: {n}). Takie wiersze mogą być źle zaliczone."
oddity.unlisted-value(name, other, place, n): "Plik analizy nie wymienia wartości „{other}” z kolumny {name} ({place}; wierszy: {n}), więc liczy się ona jako postój planowy."
oddity.stray-date(name, date, place): "{name}: wpis ({place}) ma datę {date}, daleką od wszystkich innych, i został pominięty."
oddity.stray-length(name, length, place): "{name}: postój ({place}) trwa {length}, więc jedna z jego dat jest zapewne błędna."
oddity.swapped-clocks(name, length, place): "{name}: godzina końca postoju ({place}) jest wcześniejsza niż godzina początku, więc liczy się on jako {length}. Być może godziny zamieniono."
oddity.falls-silent(name, date, place, remedy): "{name}: częste wpisy urywają się {date} ({place}), a dalszy czas liczy się jako praca. Jeśli maszynę wycofano, trzeba dopisać w pliku analizy: {remedy}"
oddity.appears-late(name, date, place, remedy): "{name}: częste wpisy zaczynają się dopiero {date} ({place}), a wcześniejszy czas liczy się jako praca. Jeśli maszyna wtedy weszła do ruchu, trzeba dopisać w pliku analizy: {remedy}"
oddity.own-meter(name, place, length, remedy): "{name}: wpisy obejmują tylko część stanów licznika z rejestru ({place}), a reszta ({length}) liczy się jako praca. Jeśli każda maszyna ma własny licznik, trzeba podać jej zakres w pliku analizy: {remedy}"
oddity.mostly-alarms(n, remedy): "Wiele awarii ({n}) trwa krócej niż minutę i są to zapewne alarmy. Aby liczyć je osobno, trzeba dopisać w pliku analizy: {remedy}"
oddity.lengths-disagree(n, length, place): "Koniec i czas trwania nie zgadzają się (wierszy: {n}); największa różnica to {length} ({place}). Przyjęto koniec."
oddity.out-of-service(name, n, place): "{name}: są wpisy z czasu, gdy maszyna nie była w ruchu ({place}; wierszy: {n}). Pominięto je."
oddity.unused-column(name, other): Kolumna {name} nie jest czytana, choć wygląda na kolumnę „{other}”. Jeśli nią jest, trzeba ją wskazać w „columns” w pliku analizy.
oddity.still-open(name, length, place): "{name}: awaria ({place}) nie ma końca, więc liczy się jako postój do końca okresu ({length}). Jeśli ją usunięto, brakuje wpisu o zakończeniu."
oddity.long-stoppage(name, length, place): "{name}: awaria trwała {length} ({place})."
oddity.empty-months(n, month):
  one: "Rejestr nie ma wpisów za {month}."
  few: "Rejestr nie ma wpisów przez {n} miesiące; pierwszy z nich to {month}."
  many: "Rejestr nie ma wpisów przez {n} miesięcy; pierwszy z nich to {month}."
oddity.similar-names(name, other): „{name}” i „{other}” liczone są osobno, a mogą oznaczać to samo.
oddity.no-entries(n, names):
  one: "{names} występuje w rejestrze, ale nie ma postojów."
  few: "{n} maszyny występują w rejestrze, ale nie mają postojów: {names}."
  many: "{n} maszyn występuje w rejestrze, ale nie ma postojów, w tym {names}."
oddity.repeated-rows(n):
  one: Jeden wiersz powtarza inny i liczy się jako osobna awaria.
  few: "{n} wiersze powtarzają inne i liczą się jako osobne awarie."
  many: "{n} wierszy powtarza inne i liczy się jako osobne awarie."
oddity.repeated-hour(place): Godzina ({place}) wystąpiła dwukrotnie przy zmianie czasu na zimowy. Przyjęto wcześniejszą z pasujących.
oddity.off-shift(n):
  one: Jedna awaria zaczęła się poza czasem roboczym.
  few: "{n} awarie zaczęły się poza czasem roboczym."
  many: "{n} awarii zaczęło się poza czasem roboczym."
oddity.class-gap(place, length): Klasa ({place}) zaczyna się {length} po końcu poprzedniej.
oddity.date-order(name, place): "{name}: badanie ({place}) ma datę wcześniejszą niż badanie o mniejszej liczbie cykli."
oddity.ends-early(date, length): "Rejestr kończy się {date}, przed końcem okresu (brakuje: {length}). Jeśli jest niepełny, wyniki są lepsze od rzeczywistych."
oddity.only-open(n): "Prawie żaden wiersz nie ma końca (wierszy: {n}). Jeśli eksport obejmuje tylko otwarte zgłoszenia, brakuje w nim większości awarii, zwłaszcza dawniejszych. Trzeba wyeksportować także zamknięte."
oddity.repeated-alerts(n, remedy): "Po większości awarii ({n}) w ciągu godziny następuje kolejna, jak wtedy, gdy system powtarza alarm. Aby każdy postój liczyć raz, trzeba dopisać w pliku analizy: {remedy}"
oddity.meter-jumps(name, from, to, place): "{name}: stan licznika zmienia się z {from} na {to} ({place}). Jeśli licznik wymieniono lub się przekręcił, do późniejszych odczytów trzeba dodać wcześniejsze godziny."
oddity.no-data(name, other, place, n): "Stan „{other}” ({place}; wierszy: {n}) liczy się jako praca, choć oznacza brak danych. Aby pominąć ten czas, trzeba go wpisać w „standby” dla kolumny {name}."
oddity.rounded-name(name): "„{name}” to długi numer zaokrąglony przez arkusz, więc może oznaczać kilka maszyn. Tę kolumnę trzeba wyeksportować jako tekst."
oddity.wrong-year(name, place, n, date): "{name}: data ({place}; wierszy: {n}) różni się od sąsiednich o całe lata. Z kolejności w pliku wynika {date}."
oddity.no-length(name, place, n): "{name}: postój nie ma czasu trwania ({place}; wierszy: {n}) i liczy się jako zerowy."
oddity.day-overfull(name, place, n): "{name}: wpisy nie mieszczą się w swojej dobie ({place}; wierszy: {n}), więc liczą się w dniach następnych. Być może nakładają się albo mają inną jednostkę."
oddity.cost-replaced(name, place, n): "{name}: ten sam postój ma w dwóch plikach różne koszty ({place}; wierszy: {n}). Liczy się tylko późniejszy, więc jeśli to dwie pozycje jednego zlecenia, trzeba je zsumować."
oddity.quiet-start(name, date, place, remedy): "{name}: wpisy zaczynają się dopiero {date} ({place}), co może być przypadkiem albo skutkiem zużycia. Jeśli maszyna wtedy weszła do ruchu, trzeba dopisać w pliku analizy: {remedy}"

data.skipped.lead(n): {one: Jednego wiersza nie udało się odczytać., few: "{n} wierszy nie udało się odczytać.", many: "{n} wierszy nie udało się odczytać."}
data.skipped.text(share, dataset): To {share} wierszy zbioru {dataset}. Zapisanych w nich awarii brakuje we wszystkich wynikach.
data.skipped.action: Poprawić te wiersze i powtórzyć audyt.
data.skipped.table: Wiersze nieczytelne, które pominięto
data.column.file: Plik
data.column.line: Wiersz
data.column.column: Kolumna
data.column.fault: Błąd
fault.empty: pusta komórka
fault.not-number: to nie liczba
fault.not-date: to nie data ani godzina
fault.no-such-date: nie ma takiej daty lub godziny
fault.not-duration: to nie czas trwania
fault.not-flag: ani „tak”, ani „nie”
fault.not-whole: to nie liczba całkowita
fault.negative: wartość ujemna
fault.out-of-range: poza zakresem
fault.other-layout: zapis inny niż w reszcie kolumny
fault.end-before-start: koniec przed początkiem
fault.skipped-time: godzina pominięta przy zmianie czasu
fault.long-name: za długa nazwa
fault.error-cell: błąd arkusza
fault.uncalculated: formuła bez zapisanego wyniku
fault.no-column: brak kolumny w kolejnym wierszu nagłówków
fault.too-long: dłużej niż max_duration
fault.never-closed: brak końca, choć są dalsze wpisy
fault.no-start: w wierszu bez początku
fault.impossible-size: liczba zbyt duża, by była prawdziwa
fault.cell-count: komórki nie pasują do nagłówków

data.timeline: Awarie w czasie, po jednej kresce na każdą
data.axis.time: Czas
data.axis.date: Data
data.legend.observed: Obserwacja
data.legend.failure: Awaria

data.may-be-new.lead(name): "{name}: maszyna mogła później wejść do ruchu."
data.may-be-new.text(date): "Przed {date} nie ma jej wpisów."
data.may-be-new.action(remedy): "Najpierw ustalić, czy wcześniej była w ruchu. Jeśli tak, sprawdzić zużycie. Jeśli nie, dopisać w pliku analizy: {remedy}"

oddity.reading-left-out(name, to, place): "{name}: odczyt {to} ({place}) nie może być prawdziwy i został pominięty."
oddity.meter-replaced(name, from, to, place): "{name}: stan licznika zmienia się z {from} na {to} ({place}). Przyjęto, że licznik wymieniono, i liczono dalej od poprzedniego stanu."
oddity.no-meter(names): "Brak odczytów licznika dla: {names}. Cały czas bez postoju liczy się tam jako praca."
oddity.meter-averaged(names): "Odczyty licznika nie obejmują całego okresu dla: {names}. Poza nimi przyjęto własną średnią każdej maszyny."
oddity.no-output(names): "Brak danych o produkcji dla: {names}. Wskaźniki produkcji tego nie obejmują."
oddity.output-in-part(names): "Produkcję zapisano tylko za część okresu dla: {names}. Wskaźniki produkcji są więc zaniżone."
oddity.readings-unused(names): "W odczytach występują też nazwy, których nie ma w rejestrze: {names}. Jeśli to inna pisownia, trzeba ją podać w „aliases”."
data.meter(files): "Czas pracy pochodzi z odczytów licznika ({files}). Reszta czasu bez postoju to rezerwa."
data.output(files): "Dane o produkcji pochodzą z: {files}."
data.corrections.table: "Poprawki wprowadzone w pliku analizy"
data.column.why: "Powód"
data.column.change: "Zmiana"
data.column.before: "Bez poprawki"
data.column.after: "Z poprawką"
data.corrections.drop: "pominięto"
data.corrections.none: "żaden wiersz"
data.corrections.rows(rows, places): "{rows}: {places}"
data.corrections.hours: "Godziny dotyczą samych wierszy, w granicach okresu. Wiersze, które się nakładają, liczą się w całości."
data.corrections.unmatched(why, where): "Poprawka „{why}” nie pasuje do żadnego wiersza i niczego nie zmienia: żaden nie ma {where}."
data.outcome.endless(meaning): "{meaning}, bez końca"
data.outcome.dropped: "pominięty"
data.outcome.filtered: "odfiltrowany"
data.outcome.outside: "poza okresem"
data.outcome.skipped: "nieczytelny"
data.drafts: "Aby poprawić wiersz wskazany w raporcie, należy wkleić jego linię pod „corrections” w pliku analizy, wpisać właściwą wartość i podać powód:"
data.rules.made(column, from): "Kolumnę {column} wyznaczają reguły na podstawie słów w: {from}."
data.rules.all: "Do każdego wiersza z tego okresu pasuje jakaś reguła."
data.rules.rows(share, n, of): "Żadna reguła nie pasuje do {share} wierszy z tego okresu ({n} z {of})."
data.rules.hours(share): "Przypada na nie {share} godzin."
data.rules.claims(words): "Najwięcej z nich objęłyby słowa: {words}."
data.uncovered.lead: "Zapisy nie obejmują całego okresu."
data.uncovered.action: "Wyeksportować dziennik do końca okresu i powtórzyć audyt."
data.very-long.stop(machine, time): "{machine} ({time})"
data.very-long.lead(stops, time, share): "Najdłuższe postoje ({stops}), każdy co najmniej dwutygodniowy, zajęły {time}, czyli {share} czasu awarii."
data.very-long.text(stops): "Są to postoje maszyn (z pełną długością): {stops}."
data.very-long.action: "Ustalić, czy te maszyny naprawdę stały tak długo, czy ich postoje zamknięto w dzienniku z opóźnieniem."
data.drafts.title(dataset): "Wiersze do sprawdzenia w zbiorze „{dataset}”"
data.very-long.long-stoppage(machine, time): "Jeden postój maszyny {machine} trwał {time}."
data.very-long.long-stoppage.action(machine, place): "Sprawdzić daty tego postoju ({place}). Jeśli są poprawne, ustalić, co unieruchomiło maszynę {machine} na tak długo."
data.very-long.still-open(machine, time): "Postój maszyny {machine} nie ma końca i trwa już {time}."
data.very-long.still-open.action(machine, place): "Ustalić, kiedy maszyna {machine} wróci do pracy. Jeśli już pracuje, wpisać koniec tego postoju ({place})."
