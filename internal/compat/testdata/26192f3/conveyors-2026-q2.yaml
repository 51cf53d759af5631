# The second of two quarterly audits of a simulated log: what changed, how the
# first quarter's forecasts fared, and which targets were missed.
version: 1
title: Main haulage, second quarter of 2026
mine: Example mine (simulated log)
author: Reliability office
date: 2026-07-03
accent: '#2b6a63'
previous: conveyors-2026-q1.json

datasets:
  haulage:
    kind: events
    file: data/conveyors-simulated.csv
    simulated: true
    columns: {machine: Conveyor, group: Type, start: From, end: To, cause: Reason}
    period: {from: 2026-04-01, to: 2026-06-30}
    failures: {Category: [Breakdown]}
    standby: {Category: [Standby]}

limits:
  - {min_availability: 0.96}
  - {group: Samson, min_availability: 0.93}   # the narrower scope wins
  - {machine: PG-2, max_failures: 30}

notes:
  limits: The targets are made up for this example, like the log itself.
