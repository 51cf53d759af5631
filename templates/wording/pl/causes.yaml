causes.title: Przyczyny awarii
causes.question: Które przyczyny kosztują najwięcej i czy dlatego, że występują często, czy dlatego, że długo się je usuwa?
causes.unspecified: nie podano
causes.only(cause): "Wszystkie awarie mają tę samą przyczynę ({cause}), więc nie ma czego szeregować."
causes.lead.time(cause): "Najwięcej czasu awarii przypada na przyczynę „{cause}”."
causes.lead.count(cause): "Najczęstsza przyczyna awarii to „{cause}”."
causes.text.time(failures, share, time): "Łącznie: {failures} i {time} napraw, czyli {share} całego czasu awarii."
causes.text.count(failures, share): "Łącznie: {failures}, czyli {share} wszystkich."
causes.machine(machine, share): "Najwięcej przypada na {machine} ({share})."
causes.vital.time(n, all, share):
  few: Pierwsze {n} przyczyny z {all} dają {share} czasu awarii.
  other: Pierwszych {n} przyczyn z {all} daje {share} czasu awarii.
causes.vital.count(n, all, share):
  few: Pierwsze {n} przyczyny z {all} dają {share} awarii.
  other: Pierwszych {n} przyczyn z {all} daje {share} awarii.
causes.action.acute: "Skrócić te naprawy: przygotować części zamienne, narzędzia i dojście."
causes.action.chronic: Ustalić i usunąć źródło tych awarii, ponieważ stale się powtarzają.
causes.action.acute-chronic: Zająć się nią najpierw. Usunąć jej źródło i przygotować części zamienne do długich napraw.
causes.action.minor: Przy planowaniu obsługi przeanalizować najpierw te postoje.
causes.unspecified.lead: Największa grupa awarii nie ma zapisanej przyczyny.
causes.unspecified.action: Wpisywać przyczynę każdego postoju.
causes.table: Przyczyny, od największej
causes.column.cause: Przyczyna
causes.column.share: Udział
causes.column.cost: Koszt
causes.column.kind: Rodzaj
causes.column.machine: Najbardziej dotknięta
causes.kind.acute: ostra
causes.kind.chronic: przewlekła
causes.kind.acute-chronic: ostra i przewlekła
causes.kind.minor: drobna
causes.pareto: Wykres Pareto przyczyn awarii
causes.axis.time: Udział w czasie awarii (%)
causes.axis.count: Udział w liczbie awarii (%)
causes.legend.share: Udział przyczyny
causes.legend.total: Udział skumulowany
causes.explained(repair, failures): >-
  Przyczynę ostrą usuwa się dłużej niż przeciętną awarię ({repair}): wymaga ona części zamiennych i sprawniejszych napraw.
  Przyczyna przewlekła występuje częściej niż przeciętna (średnia liczba awarii: {failures}): wymaga ona profilaktyki.
causes.jack-knife: "Wykres jack-knife: przyczyny ostre leżą nad linią poziomą, a przewlekłe na prawo od linii pionowej"
causes.axis.mttr: Średni czas naprawy
causes.legend.limits: średnie
causes.method: >-
  Przyczyny uszeregowano według czasu awarii, a gdy go nie zapisano, według liczby awarii. Na wykresie jack-knife Knightsa, przy czasie
  awarii D, liczbie awarii N i liczbie przyczyn Q, przyczyna jest ostra, gdy jej średni czas naprawy przekracza D/N, a przewlekła, gdy
  liczba jej awarii przekracza N/Q. Jest to opis okresu, a nie test.
