# Valve seats replaced in 41 diesel engines, each watched from new until a day of its own.
# No engine has enough replacements to test alone, so the fleet is taken together.
version: 1
title: Valve seats of 41 diesel engines
unit: d

datasets:
  engines:
    kind: events
    file: data/valve-seat-replacements.csv
    source: W. Nelson's data, from the R package survival
    new: true
    period: {from: 0}
    columns: {machine: engine, start: day, until: observed}

analyses:
  - type: summary
  - {type: stationarity, by: all, methods: [laplace]}
  - {type: mcf, at: [100, 200, 300, 400, 500, 600]}
  - {type: power-law, by: all, next_time: 1 y}
