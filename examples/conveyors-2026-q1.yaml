# The first of two quarterly audits of a simulated log. conveyors-2026-q2.yaml scores its forecasts.
# In real use one study serves every quarter: see docs/monthly.md.
version: 1
title: Main haulage, first quarter of 2026
mine: Example mine (simulated log)

datasets:
  haulage:
    kind: events
    file: data/conveyors-simulated.csv
    simulated: true
    columns: {machine: Conveyor, group: Type, start: From, end: To, cause: Reason}
    period: {from: 2026-01-01, to: 2026-03-31}
    failures: {Category: [Breakdown]}
    standby: {Category: [Standby]}
