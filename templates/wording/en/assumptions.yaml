assumptions.title: The assumptions
assumptions.question: A forecast is only as good as its assumptions. Which of them stood up to testing, and what did the verdicts change?
assumptions.unchecked: "Not checked: this study tests neither for trends, nor for differences between machines, nor for dependence between times. Its figures assume that there are none."
assumptions.not-proof: A test that finds nothing does not prove an assumption. With few failures, only large departures show.
assumptions.no-change: "The records were tested against what the forecasts assume, and the tests found nothing that upsets them."
assumptions.changed(effects): "The verdicts steered the models: {effects}."
assumptions.count.withheld(n): {one: "steady-rate forecasts are withheld for one machine", other: "steady-rate forecasts are withheld for {n} machines"}
assumptions.count.power-law(n): {one: "one machine has its failures forecast from its trend", other: "{n} machines have their failures forecast from their trends"}
assumptions.count.anyway(n): {one: "one machine is modelled despite a rejection", other: "{n} machines are modelled despite a rejection"}
assumptions.count.pooled(n): "{n} machines are pooled with others"
assumptions.count.apart(n): {one: "one machine is modelled alone because its group is mixed", other: "{n} machines are modelled one by one because their group is mixed"}
assumptions.count.caution(n): {one: "one machine's figures are marked for caution", other: "the figures of {n} machines are marked for caution"}
assumptions.count.no-exponential(n): {one: "exponential formulas are not used for one machine", other: "exponential formulas are not used for {n} machines"}
assumptions.together(n, name): "{name} and {n} more, tested together"
assumptions.table: Verdicts by machine, for up times and repairs together
assumptions.column.stationarity: Trend
assumptions.column.homogeneity: Difference within group
assumptions.column.independence: Dependence
assumptions.column.exponentiality: Exponential times
assumptions.column.changed: What this changed
assumptions.effect.withheld: steady-rate forecast withheld
assumptions.effect.power-law: forecast from its trend
assumptions.effect.anyway: modelled anyway, and marked
assumptions.effect.pooled: pooled
assumptions.effect.apart: modelled alone
assumptions.effect.caution: marked for caution
assumptions.effect.no-exponential: no exponential formula
verdict.none: not checked
verdict.too-few: too few
verdict.left-out: left out
verdict.stands-apart: "worse"
verdict.worse-than-some: worse than some
verdict.worsening: worsening
verdict.improving: improving
verdict.better: "better"

assumptions.beside-forecast: "These verdicts steer the models that cross-check the plan on page one, and not that plan itself. A verdict becomes a finding only if it is large enough to matter."

verdict.group-changed: "its group changed"
assumptions.steered(machines): "Tests of the records show that a plain average of the past is a poor guide to the future of {machines}."
