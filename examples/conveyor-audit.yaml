# The standard audit of twelve conveyors of three types. The log is simulated from the
# mean times in paper A, with one conveyor wearing out and one unlike its type.
version: 1
title: Main haulage, first half of 2026
mine: Example mine (simulated log)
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

# With no 'analyses', the standard audit runs: totals and causes, the four tests, then the models.

sign_off:
  - role: Prepared by
  - role: Approved by
