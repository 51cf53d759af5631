# What would more trucks, another crew or a larger stock of blasted ore buy the simulated open pit?
version: 1
title: What would it buy?
mine: Example pit (simulated log)
currency: EUR

datasets:
  fleet:
    kind: events
    file: data/open-pit-simulated.csv
    simulated: true
    columns: {machine: Unit, group: Type, start: From, end: To, cause: Cause}
    period: {from: 2025-01-01, to: 2025-12-31}
    failures: {Category: [Breakdown]}
    standby: {Category: [Standby]}

analyses:
  - type: changes # a machine whose rate has changed enters with today's
  - type: system
    throughput: 1500 # tonnes an hour
    price: 6         # the margin on a tonne
    next_time: 1 y
    structure:
      series:
        - {fleet: Drill}
        - {bunker: 12000, fill: 1700} # blasted ore
        - {fleet: Shovel}
        - {fleet: Haul truck, need: 11, crews: 2}
    scenarios:
      - {name: One more truck, add: {Haul truck: 1}, cost: 2600000}
      - {name: A spare shovel, add: {Shovel: 1}, cost: 7000000, yearly_cost: 300000}
      - {name: A third truck crew, crews: {Haul truck: 3}, yearly_cost: 400000}
      - {name: Halve hydraulic failures, scale: [{cause: Hydraulics, failures: 0.5}], cost: 250000}
      - name: Twice the blasted stock
        cost: 70000
        structure:
          series:
            - {fleet: Drill}
            - {bunker: 24000, fill: 1700}
            - {fleet: Shovel}
            - {fleet: Haul truck, need: 11, crews: 2}
