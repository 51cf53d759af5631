# conveyor-audit.yaml in Polish, from a Polish export of the same simulated log.
version: 1
title: Odstawa główna, I półrocze 2026
mine: Kopalnia przykładowa (dane symulowane)
language: pl
next_time: 90 d

datasets:
  odstawa:
    kind: events
    file: data/przenosniki-symulacja.csv
    simulated: true
    columns: {machine: Przenośnik, group: Typ, start: Początek, end: Koniec, cause: Przyczyna}
    period: {from: 2026-01-01, to: 2026-06-30}
    failures: {Rodzaj: [Awaria]}
    standby: {Rodzaj: [Rezerwa]}

sign_off:
  - role: Opracowanie
  - role: Zatwierdzenie
