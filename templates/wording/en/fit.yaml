fit.title: Distributions of the times
fit.question: Which distribution describes the times best, and how well?
fit.one(series, machine, family, mean): "{machine}: the {series} are best described as {family}, with a mean of {mean}."
fit.many(series, items): The best description of the {series} is {items}.
fit.item(n, family): {one: "{family} in one case", other: "{family} in {n} cases"}
fit.none-for(machines): "No distribution is given for some times of {machines}."

fit.headline.mean.up: "Between failures"
fit.headline.mean.down: Mean repair time
fit.headline.average: "on average"
fit.lead.up(machine, mean): "{machine}: a failure comes every {mean} on average."
fit.lead.down(machine, mean): "{machine}: a repair takes {mean} on average."
fit.bounds(lower, upper, level): The true average lies between {lower} and {upper}, with {level} confidence.
fit.spread(low, high): "The shortest tenth last under {low}, and the longest tenth over {high}."
fit.doubtful: The fit is in some doubt.
fit.action: Plan for that spread, and not for the average alone.

fit.table.all: "Fitted distributions. Of several, the chosen one is in bold"
fit.table.chosen: The chosen distribution of each series
fit.column.family: Family
fit.column.parameters: Parameters
fit.column.mean: Mean
fit.column.p: Fit p
fit.shape: shape
fit.rate: rate
fit.scale: scale
fit.mu: μ
fit.sigma: σ
fit.definitions(unit): >-
  Rates are per {unit}. The lowest AICc is chosen, but the exponential wins within 2 unless a test has rejected it.
  A small “Fit p” means that the family does not fit.

fit.figure(machine, series): "{machine}, {series}: histogram with densities, observed and fitted distribution, and probability plot"
fit.axis.density(unit): Density (1/{unit})
fit.axis.share: Ended by then (%)
fit.axis.expected: Fitted quantile
fit.axis.observed: Observed
fit.legend.perfect: perfect fit

fit.method: >-
  Maximum likelihood, with each machine's last, unfinished time as censored (paper B, section 3; paper D, section 3). Bounds come from the profile
  likelihood. “Fit p” is that of Kolmogorov's distance, by a parametric bootstrap that allows for the fitted parameters.

warning.no-maximum: These times give this family no finite estimate.
warning.zeros(n):
  one: One time is recorded as zero, and is taken as shorter than the clock can show.
  other: "{n} times are recorded as zero, and are taken as shorter than the clock can show."
warning.poor-fit(method, series): The {method} distribution does not fit the {series} well.
warning.stray-mean(method, series, time): The {method} distribution gives the {series} a mean far from the recorded one, {time}.
