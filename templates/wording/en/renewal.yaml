# Words that the three renewal models share.
outlook.subgroup(name, some, all): "{name} (any {some} of {all}\u00a0machines)"
outlook.fleet(n, name): "{name} ({n}\u00a0machines)"
outlook.each(pool): "{pool}, each"
outlook.doubtful: Treat this figure with caution.
outlook.none-for(machines): This model gives no figure for {machines}.
outlook.range.predictive(level): >-
  There is a {level} chance that the outcome falls within the range. It allows both for luck and for how little a record
  of this length shows.
outlook.range.exact(level): There is a {level} chance that the outcome falls within the range, if the distributions used are exactly right.
outlook.start.steady: Time runs from an arbitrary moment, such as the end of the record.
outlook.start.failure: Time runs from a failure.
outlook.start.up: Time runs from the end of a repair.
outlook.start.down: Time runs from the start of a repair.
outlook.clock.service: It counts work and repairs, but not planned stops or hours off.
outlook.clock.up: It counts up time only.
outlook.pools: The figures of a pool are for each one of its machines.
outlook.rotation: >-
  Paper D's rotation figures, shown only for comparison, assume that the machines fail strictly in turn, which all but rules out
  two failures close together in one subgroup; ours (thinning) let each failure strike any machine.
outlook.time: Time
outlook.column.subject: Machines
outlook.column.pace: At the recorded pace
outlook.column.expected: Expected
outlook.column.range(level): "{level} range"
outlook.column.deviation: Standard deviation
outlook.axis.chance: Chance (%)
outlook.legend(level): Expected, and {level} range
outlook.legend.best: Model
outlook.legend.normal: Normal approximation
outlook.legend.normal.too-soon: Normal (too few failures for it)
outlook.legend.beta: Beta approximation
outlook.legend.limit: In the long run

renewal.title: Failures to expect
renewal.question: How many failures should the mine allow for?
renewal.lead(time): Failures to expect in {time}.
renewal.one(machine, expected, lower, upper): "{machine}: about {expected} failures (likely {lower} to {upper})."
renewal.most(machine, expected, lower, upper): "Most failures: {machine} about {expected} (likely {lower} to {upper})."
renewal.no-range(machine, expected): "{machine}: about {expected} failures. Their range could not be computed."
renewal.action: Size spares and repair crews for the upper figure.
renewal.subgroup(name, some, all): "{name}, {some}\u00a0of\u00a0{all}"
renewal.headline(time): Failures in {time}
renewal.table(time): Failures to expect in {time}, most first
renewal.table.by-time: Failures to expect up to each time
renewal.table.rotation(machines): "{machines}: our figures beside those of strict rotation"
renewal.column.none: Chance of none
renewal.column.family: Up times fitted as
renewal.column.normal: Range by normal approximation
renewal.column.exact: Range if the fit were exact
renewal.column.any: Chance of a failure
renewal.column.any-rotation: Chance in rotation
renewal.column.range-rotation: Range in rotation
renewal.figure(time): Failures to expect in {time}
renewal.figure.curves(machine): "{machine}: how failures add up over time"
renewal.figure.distribution(machine, time): "{machine}: the number of failures in {time}, if the distribution used is exact"
renewal.chart.at-least: At least k failures
renewal.chart.density: When the k-th failure comes
renewal.chart.exactly: Exactly k failures
renewal.chart.moments: Mean and variance of the count
renewal.chart.so-many: Exactly so many
renewal.chart.at-most: At most so many
renewal.axis.failures: Number of failures
renewal.axis.density(unit): Density (1/{unit})
renewal.axis.moments: Mean, variance
renewal.legend.mean: Mean
renewal.legend.variance: Variance
renewal.method: >-
  With Fₖ the distribution of the sum of k gaps between failures, P(N ≥ k) = Fₖ(t), the expected count is H = ΣFₖ, and its variance
  is Σ(2k − 1)Fₖ − H² (paper D, equations 15, 22 and 26). Sums of gamma gaps are gamma; the rest comes from numerical Laplace inversion
  with a checked error. Ranges from data average the distribution of the count over draws of the fitted parameters. In a subgroup of g
  machines out of n, each failure counts with chance g/n (thinning); the paper multiplies the gamma shape by n/g instead (rotation).

warning.less-accurate(share): The arithmetic is less accurate than usual here. The figures may be out by {share}.
warning.partly-beyond-reach: Some figures are left out, because they could not be computed accurately for such extreme times.
warning.beyond-reach: The times are too regular, too scattered or too many for the figures to be computed accurately.
warning.too-soon-for-normal(time): The normal approximation does not hold for times under about {time}, which have too few failures. Use the other figures.
warning.fit-taken-as-exact: Takes the fitted distribution as exact, so the real uncertainty is greater.
warning.comparison-only: Assumes that the machines fail strictly in turn. For comparison only; do not plan on it.
warning.gaps-per-machine: A subgroup needs the times between the failures of a whole fleet, and these data are of single machines.
