# From five years of change-outs on 14 haul trucks to a replacement and spares plan.
# The log is made up, by examples/internal/simulate-trucks.
version: 1
title: Haul truck components (simulated)

datasets:
  trucks:
    kind: events
    file: data/haul-trucks-simulated.csv
    simulated: true
    columns: {machine: Truck, start: From, end: To, component: Component}
    period: {from: 2021-07-01, to: 2026-06-30}
    failures: {Work: [Failure]}   # the other rows are planned replacements

analyses:
  - type: component-life
    next_time: 90 d
    benchmark: {Final drive: 18000 h, Hoist pump: 5000 h}   # the suppliers' mean lives

  - type: replacement
    currency: USD
    components:   # a failure's cost includes the damage and the lost production
      Engine: {planned_cost: 300000, failure_cost: 900000}
      Final drive: {planned_cost: 90000, failure_cost: 320000}
      Hoist pump: {planned_cost: 9000, failure_cost: 40000}
      Alternator: {planned_cost: 4000, failure_cost: 12000}
      Turbocharger: {planned_cost: 11000, failure_cost: 30000}

  - type: spares
    lead_time: 30 d
    components:
      Engine: {lead_time: 120 d}
      Final drive: {lead_time: 90 d}
