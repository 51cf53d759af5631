# conveyor-audit.yaml in two pages. The log is simulated.
version: 1
title: Main haulage, first half of 2026
mine: Example mine (simulated log)
template: brief
next_time: 90 d

datasets:
  haulage:
    kind: events
    file: data/conveyors-simulated.csv
    simulated: true
    columns: {machine: Conveyor, group: Type, start: From, end: To, cause: Reason}
    period: {from: 2026-01-01, to: 2026-06-30}
    failures: {Category: [Breakdown]}
    standby: {Category: [Standby]}
