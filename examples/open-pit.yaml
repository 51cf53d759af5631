# A quarterly audit of a simulated open pit, set against the rest of its year.
version: 1
title: Mobile fleet
mine: Example pit (simulated log)
currency: EUR

datasets:
  fleet:
    kind: events
    file: data/open-pit-simulated.csv
    simulated: true
    columns: {machine: Unit, group: Type, start: From, end: To, cause: Cause, cost: Parts cost, ref: Order, note: Comment}
    period: {from: 2025-10-01, to: 2025-12-31}
    failures: {Category: [Breakdown]}
    standby: {Category: [Standby]}
    meter: smu
    downtime_cost: 600 # lost output, per hour
    machines:
      SH-01: {downtime_cost: 2500}
      SH-02: {downtime_cost: 2500}
      SH-03: {downtime_cost: 2500}
    interventions:
      - {machine: SH-02, date: 2025-06-10, name: Hydraulic overhaul}
    actions: # or the path of the planner's CSV file or workbook
      - {id: A-9, what: Reroute the boom hoses, machine: SH-02, cause: Hydraulics, owner: Workshop, done: 2025-06-10}
      - {id: A-12, what: Replace the radiator, machine: T-07, cause: Cooling, owner: Workshop, due: 2025-11-30}
      - {id: A-14, what: Drain and regrade the main ramp, group: Haul truck, cause: Tyres, owner: Roads, due: 2026-02-28}
  smu:
    kind: readings
    file: data/open-pit-meters-simulated.csv
    simulated: true
    columns: {machine: Unit, date: Date, reading: SMU}

# With no 'analyses', the standard audit runs.

limits:
  - {by: all, min_physical_availability: 0.92}
  - {min_physical_availability: 0.90}

sign_off:
  - role: Prepared by
  - role: Approved by
