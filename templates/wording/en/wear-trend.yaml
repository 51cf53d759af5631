# The keys rope.* and the warnings are shared with rope-survival.
rope.statutory: >-
  This report supports the statutory inspection of ropes and does not replace it. Legal discard rules count the broken wires in the
  worst lay length, which a total for the whole rope cannot show.
rope.named(label): "Rope\u00a0{label}"
rope.count(wires, cycles): Its count of broken wires is {wires} after {cycles} cycles.
rope.one-of(rope, text): "{rope} comes first. {text}"
rope.surge.lead(rope): "{rope} has begun to break wires faster."
rope.surge.many(ropes): "{ropes} have begun to break wires faster."
rope.surge.text(cycles, seen, expected): "{seen} more wires broke in the last {cycles} cycles, where about {expected} were expected."
rope.surge.rise(cycles, seen, expected): Its count rose by {seen} in the last {cycles} cycles, where a rise of about {expected} was expected.
rope.surge.action: Examine the whole rope now, one lay length at a time. Inspect it more often, and have a replacement ready.
rope.no-estimate.lead(ropes): No life estimate for {ropes}.
rope.no-estimate.action: Keep to the statutory inspections, and record every count.
rope.headline.in-service: Ropes in service
rope.column.rope: Rope
rope.column.cycles: Cycles run
rope.column.wires: Broken wires
rope.axis.cycles: Cycles
rope.axis.wires: Broken wires
rope.axis.residual: Count less curve (wires)
rope.axis.scatter: Density (per wire)
rope.axis.survival: Survival (%)
rope.axis.density(cycles): "% per {cycles} cycles"
rope.legend.inspections: inspections
rope.legend.forecast: forecast
rope.legend.band(level): "{level} band"

wear-trend.title: Growth of broken wires
wear-trend.question: How fast are wires breaking in each rope, and which curve can be trusted to show it?
wear-trend.explained: >-
  The curve that best describes the past is often not the one that best foretells it, so both are named. The trend used is the
  knee where the counts clearly show one, or else the best forecaster apart from the autoregression. Forecasts are compared by
  hiding the later inspections and predicting them from the earlier ones. Each curve's residuals, the counts less the curve, are checked
  for a zero mean, a constant scatter and no autocorrelation. A tick means that no check found a fault, which does not prove the curve right.
wear-trend.all-discarded: All these ropes have been discarded, so their curves are history and no forecast is made.
wear-trend.most.lead(rope): "{rope} has the most broken wires of the ropes in service."
wear-trend.only.lead(rope, wires, cycles): "{rope}: the count of broken wires is {wires} after {cycles} cycles."
wear-trend.most.action: If the next count is above that range, have the rope examined closely.
wear-trend.next(lower, upper): The next inspection should find {lower} to {upper}.
wear-trend.surging(ropes): Wires have begun to break faster in {ropes}.
wear-trend.doubtful(ropes): The curve used for {ropes} fails a check of its residuals, so trust the band and not the line.
wear-trend.without(ropes): There is no forecast for {ropes}.
wear-trend.no-life.lead: The life of the ropes was not estimated.
wear-trend.no-life.text: That needs the count of broken wires at which such ropes are discarded.
wear-trend.no-life.action: Add that count to the study, or the records of at least three discarded ropes.
wear-trend.no-life.how: >-
  Give the dataset “discard: {mean: …, sd: …}”, or add at least three discarded ropes with different last counts and name them
  under “discarded”. A study that lists its analyses also needs the step rope-survival.
wear-trend.no-step.text: The study gives the count at discard, but does not ask for the estimate.
wear-trend.no-step.action: Add the step rope-survival to the study.
wear-trend.headline.most: Most broken wires
wear-trend.headline.next: At its next inspection
wear-trend.headline.surging: Breaking wires faster
wear-trend.table(level): The best curves of each rope, and the {level} range of its next count
wear-trend.table.curves(rope): "The curves of {rope}: errors in wires, the least in bold, and the p-values of the residual checks"
wear-trend.column.inspections: Inspections
wear-trend.column.describes: Describes best
wear-trend.column.forecasts: Forecasts best
wear-trend.column.next: Next count
wear-trend.column.curve: Curve
wear-trend.column.parameters: Parameters ± standard error
wear-trend.column.misfit: Error of fit
wear-trend.column.forecast-error: Error of forecast
wear-trend.column.mean: Zero mean
wear-trend.column.variance: Constant scatter
wear-trend.column.correlation: Not correlated
wear-trend.curve.linear: linear
wear-trend.curve.power: power
wear-trend.curve.exponential: exponential
wear-trend.curve.autoregressive: autoregression
wear-trend.curve.power-direct: direct power
wear-trend.curve.knee: knee
wear-trend.figure.all: Broken wires against cycles run
wear-trend.figure.curves(rope): "{rope}: the counts with their curves, and what the curves leave unexplained"
wear-trend.figure.forecast(rope): "{rope}: the forecast of broken wires"
wear-trend.chart.trends: Trends
wear-trend.chart.autoregression: Autoregression, one inspection ahead
wear-trend.chart.residuals(curve): "Residuals: {curve}"
wear-trend.legend.discarded: discarded ropes
wear-trend.legend.others: other ropes
wear-trend.legend.scatter: two standard deviations
wear-trend.method: >-
  The count n is fitted against the cycles v by least squares (paper E, section 3). Residuals are taken on the counts' own scale and
  checked by Student's t (mean), Breusch-Pagan (scatter) and Breusch-Godfrey at lags 1 to 3 (autocorrelation). Their standard deviation is
  fitted as θ₁·v + θ₀ (E, 7). Standard errors allow for that scatter and for autocorrelation. The error of forecast is the root mean square
  error from up to eight origins in the later half of the record. The forecast continues the best trend from the last count. Its band
  weighs power, exponential and knee curves, and several kinds of scatter, by their likelihood, and is widened to the coverage found by
  simulation. It cannot foresee a change that the counts do not yet show.
wear-trend.method.linear: "Linear: n = a·v + b (E, 4)."
wear-trend.method.power: "Power: n = a·vᵍ, fitted on logarithms (E, 1)."
wear-trend.method.exponential: "Exponential: n = α·exp(β·v² + γ·v), fitted on logarithms (E, 2)."
wear-trend.method.autoregressive: "Autoregression: n(i) = α·n(i−1) + β·n(i−2) + γ·v (E, 3)."
wear-trend.method.power-direct: "Direct power: n = a·vᵍ, fitted on the counts themselves."
wear-trend.method.knee: "Knee: n = a·v + b + c·vᵍ, with g from 4 to 12. The forecast follows it where the counts clearly show one."

warning.knee: After a steady rise the count has turned upwards, as it does near the end of a rope's life. The forecast follows that bend.
warning.no-knee: The counts show no straight rise that then turns upwards.
warning.few-inspections(n): A forecast needs at least {n} inspections.
warning.no-breaks: No broken wire has been found yet, so there is no trend to follow.
warning.few-breaks(n): A forecast needs at least {n} inspections that found broken wires.
warning.not-rising: The count does not rise, so there is no trend to follow.
warning.curve-undetermined: These inspections do not determine the curve.
warning.turns-down: The curve turns down, which a count of broken wires cannot do, so it is not followed there.
warning.no-rising-curve: None of the curves asked for can be carried forward. Add linear or power to the methods.
warning.rope-discarded: Discarded, so there is no forecast.
warning.surge(n, amount):
  one: "Wires have begun to break faster than the curve: the count rose by {amount} at the last inspection."
  other: "Wires have begun to break faster than the curve: the count rose by {amount} over the last {n} inspections."
warning.residuals-biased: The curve runs too high or too low on average.
warning.scatter-changes: The scatter about the curve changes with the cycles.
warning.residuals-correlated: "The residuals are autocorrelated: one departure from the curve foretells the next."
warning.residuals-unchecked: Too few inspections to make all the checks of the residuals.
warning.exact-fit: The curve passes through every count, so there are no residuals to check.
warning.zeros-left-out(n):
  one: Without one inspection, whose zero has no logarithm.
  other: Without {n} inspections, whose zeros have no logarithm.
