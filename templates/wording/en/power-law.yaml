power-law.title: Failures to expect with a trend
power-law.question: If failures keep growing commoner or rarer as they have, how many are to come?
power-law.lead.rising(machine): "{machine}: failures are coming ever faster."
power-law.lead.falling(machine): "{machine}: failures are growing rarer."
power-law.lead.unclear(machine): "{machine}: the failure rate follows no clear course."
power-law.text(time, expected, lower, upper): "Failures to expect in the next {time}: about {expected}, likely between {lower} and {upper}."
power-law.text.unbounded: The trend is too steep or too uncertain to carry that far ahead.
power-law.text.average(expected): The past average would give {expected}.
power-law.text.pool(n): That is for the {n} machines together.
power-law.text.rough: The trend is uneven, so this is only a rough guide.
power-law.also-rising(machines): The rate is also rising for {machines}.
power-law.action.rising: Find what is wearing, and plan an overhaul. Until then, budget on the upper figure.
power-law.action.falling: Keep to what brought the improvement, and plan on the forecast rather than the past average.
power-law.action.unclear: Plan spares and crews on the upper figure.
power-law.explained(time): >-
  The forecast is for the next {time} in service, and assumes that the trend goes on: an overhaul or a change of duty ends it.
  MTBF is the mean up time between failures.
power-law.explained.pools: The figures of a pool are for all its machines together, except MTBF.
power-law.table(time): Failures in the next {time}, steepest rise first
power-law.column.average: MTBF so far
power-law.column.mtbf: MTBF now
power-law.column.mtbf-range(level): MTBF now, {level} interval
power-law.column.expected: Failures expected
power-law.column.course: Failure rate
power-law.course.rising: rising
power-law.course.falling: falling
power-law.course.unclear: no clear trend
power-law.parameters: "The fitted laws: λ·tᵝ failures by the up time t. Above β = 1 the rate rises"
power-law.column.unbiased: β without bias
power-law.column.p: Fit, p
power-law.figure: Cumulative failures and the power law
power-law.axis: Failures so far
power-law.legend.law: Power law
power-law.legend.observed: Recorded
power-law.legend.forecast(level): "{level} forecast"
power-law.method: >-
  The Crow-AMSAA model: λ·tᵝ failures are expected by the up time t, fitted by maximum likelihood. The present MTBF is 1/(λ·β·tᵝ⁻¹).
  The forecast's interval is negative binomial for a given β, averaged over the uncertainty of β. Where the gaps, with the trend taken out,
  are not exponential, their gamma shape scales every interval. The fit is tested by Cramér and von Mises' statistic, with a simulated p-value.

warning.law-rejected: The failures do not follow a power law, as after a sudden change. The forecast is only a rough guide.
warning.bursts: Failures come in bursts, which widens the intervals.
warning.regular: Failures come more regularly than by chance, which narrows the intervals.
warning.long-extrapolation: The forecast looks further ahead than the record that it rests on.
warning.law-as-exact: The interval takes the given parameters as exact.
warning.short-records: The machines' records are short and their failures are not purely random, which can feign or hide a trend. The interval of β is too narrow.
warning.failure-at-origin(n):
  one: The failure at age zero marks the start of the record, and is not counted.
  other: The {n} failures at age zero mark the start of the record, and are not counted.
