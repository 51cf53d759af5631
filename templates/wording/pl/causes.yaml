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
causes.unspecified.lead: Największa grupa awarii nie ma zapisanej przyczyny.
causes.table: Przyczyny, od największej
causes.column.cause: Przyczyna
causes.column.share: Udział
causes.column.kind: Rodzaj
causes.column.machine: Najbardziej dotknięta
causes.kind.acute: ostra
causes.kind.chronic: przewlekła
causes.kind.acute-chronic: ostra i przewlekła
causes.kind.minor: drobna
causes.axis.time: Udział w czasie awarii (%)
causes.axis.count: Udział w liczbie awarii (%)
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

causes.title.of(header): "Straty według kolumny „{header}”"
causes.lead.money(cause): "Najwięcej kosztowała przyczyna „{cause}”."
causes.text.money(failures, share, money): "Łącznie: {failures} i {money}, czyli {share} całego kosztu."
causes.money(money): "Koszt: {money}."
causes.costliest(cause, money): "Pod względem kosztu na czele jest „{cause}”: {money}."
causes.vital.money(n, all, share):
  one: "Pierwsza z {all} przyczyn ({n}) to {share} kosztu."
  few: "Pierwsze {n} z {all} przyczyn to {share} kosztu."
  many: "Pierwszych {n} z {all} przyczyn to {share} kosztu."
causes.of.lead(header, value): "Według kolumny „{header}” największa strata przypada na „{value}”."
causes.of.unspecified(header): "Największa część strat nie ma wpisu w kolumnie „{header}”."
causes.of.unspecified.action: "Wypełniać ją przy każdym postoju, którego dotyczy."
causes.spread: "Żadna przyczyna się nie wyróżnia."
causes.free-text.lead: "Przyczyny wpisano dowolnym tekstem, więc większości nie da się uszeregować."
causes.free-text.text(n): "Różnych wpisów jest {n} i mało który się powtarza."
causes.free-text.action: "Pogrupować je w kilka układów kluczem „classify” w pliku badania."
causes.axis.money: "Udział w koszcie (%)"
causes.legend.grown(date): "częstsza od {date}"
causes.growth.worsening(date, causes): "Częstsze od {date}: {causes}."
causes.growth.improving(date, causes): "Rzadsze od {date}: {causes}."

causes.time(time): "Naprawy trwały {time}."
causes.longest(cause, time): "Pod względem czasu na czele jest „{cause}”: {time}."
causes.growth.none(date): "Żadna z głównych przyczyn nie wykazuje wyraźnego i trwałego wzrostu od {date}."

causes.carried: "postój sprzed okresu"
causes.figure.time(column): "Czas awarii według {column}"
causes.figure.count(column): "Awarie według {column}"
causes.figure.money(column): "Koszt według {column}"
causes.figure.cause: "przyczyn"
causes.figure.column(header): "kolumny „{header}”"
causes.title.planned: "Prace planowe według przyczyn"
causes.title.standby: "Rezerwa według przyczyn"
causes.most.planned(cause, time, stops, share): "Z prac planowych najwięcej zajęło „{cause}”: {time} ({stops}), czyli {share}."
causes.most.standby(cause, time, stops, share): "Z zapisanej rezerwy najwięcej zajęło „{cause}”: {time} ({stops}), czyli {share}."
causes.column.stops: "Postoje"
causes.axis.stops: "Udział w tym czasie (%)"
causes.vague.time(share): "{share} czasu awarii nie ma użytecznej przyczyny."
causes.vague.count(share): "{share} awarii nie ma użytecznej przyczyny."
causes.vague.money(share): "{share} kosztu nie ma użytecznej przyczyny."
causes.vague.text(causes): "W dzienniku zapisano to jako {causes}."
causes.vague.action: "Jeśli wiersze mają opis, wydobyć z niego przyczyny kluczem „classify” w pliku badania. Jeśli nie, wpisywać uszkodzony zespół."
causes.vague.empty: "Pole przyczyny pozostawiono puste."
causes.commonest.planned(cause, stops): "Wśród prac planowych najczęstsze to „{cause}”: {stops}."
causes.commonest.standby(cause, stops): "Wśród zapisanych postojów w gotowości najczęstsze to „{cause}”: {stops}."
causes.all.planned(cause, time, stops): "Wszystkie prace planowe to „{cause}”: {time} ({stops})."
causes.all.standby(cause, time, stops): "Cała zapisana rezerwa to „{cause}”: {time} ({stops})."
causes.vague.none: "Dziennik nie podaje przyczyn, więc raport nie może wskazać, co się psuje."
causes.vague.action.note(column): "Dodać reguły pod kluczem „classify” w pliku analizy, aby wydobyć przyczyny z kolumny „{column}”."
causes.lead.level.time(first, second, share): "Na czele przyczyn są „{first}” i „{second}”, każda z udziałem około {share} czasu awarii."
causes.lead.level.count(first, second, share): "Na czele przyczyn są „{first}” i „{second}”, każda z udziałem około {share} awarii."
causes.lead.level.money(first, second, share): "Na czele przyczyn są „{first}” i „{second}”, każda z udziałem około {share} kosztu."
