# Five of the simulated conveyors as one line from face to shaft: what its stoppages cost in tonnes.
version: 1
title: Output at risk on the haulage line
mine: Example mine (simulated log)

datasets:
  haulage:
    kind: events
    file: data/conveyors-simulated.csv
    simulated: true
    columns: {machine: Conveyor, group: Type, start: From, end: To, cause: Reason}
    period: {from: 2026-01-01, to: 2026-06-30}
    failures: {Category: [Breakdown]}
    standby: {Category: [Standby]}

analyses:
  - type: stationarity
  - type: homogeneity
  - type: independence
  - type: system
    structure:
      series: [PZ-1, PT-1, PT-3, PG-1, PG-2]
    stops_together: true      # a stopped line cannot fail
    throughput: 600           # tonnes an hour
    price: 110
    currency: EUR
    next_time: 90 d
