availability.title: Availability to expect
availability.question: What share of its time will each machine be able to run?
availability.ahead.time(time): the next {time}
availability.ahead.cycles(n): {one: the next failure and repair, other: "the next {n} failures and repairs"}
availability.ahead.given: the cycles ahead
availability.plan.lead(ahead): Availability to plan on for {ahead}.
availability.plan.one(machine, plan, expected): "{machine}: {plan}, although {expected} is the likeliest figure."
availability.item(machine, plan): "{machine}:\u00a0{plan}"
availability.plan.each(items): "{items}."
availability.plan.lowest(items, rest): "{items}; all others:\u00a0{rest} or more."
availability.none-for(machines): No figure can be given for {machines}.
availability.doubtful(machines): Treat with caution the figure for {machines}.
availability.plan.action(level): Budget on this. A machine has a {level} chance of doing at least as well.
availability.explained(level): >-
  “Expected” is the availability over the complete cycles so far; a cycle is an up time and the repair that ends it.
  The future will differ by chance. There is a {level} chance that it falls inside the interval, and a {level} chance that it is
  no worse than “Plan on”. The figures of a pool are for each one of its machines.
availability.scored.lead(inside, all): "Forecasts that came true: {inside} of {all}."
availability.scored.largest(machine, forecast, actual): The largest error was for {machine}, forecast at {forecast} against an actual {actual}.
availability.scored.action: Keep planning on the lower bounds of these forecasts.
availability.missed.text(machines, share): Availability fell outside its interval for {machines}. About {share} of forecasts miss by chance.
availability.missed.action: Ask whether duty or maintenance changed on those machines.
availability.least.lead(machine): "{machine} is the least dependable."
availability.least.text(expected, lower, upper): Its availability was forecast at {expected}, and could have been anywhere from {lower} to {upper}.
availability.least.action: Allow the most reserve capacity there.
availability.headline.inside: Forecasts that held
availability.headline.typical: Typical error
availability.headline.of-forecast: of the forecast
availability.headline.largest: Largest error
availability.table: Availability forecast, lowest first
availability.column.cycles: Cycles seen
availability.column.next: Cycles ahead
availability.column.expected: Expected
availability.column.plan: Plan on
availability.figure(level): Availability forecasts with their {level} intervals
availability.legend.forecast(level): Forecast and {level} interval
availability.test.claim(level): the claimed {level}
availability.test.other(name, level): "{name} ({level})"
availability.test.title(other): Against {other}
availability.test.below(machines): "Lower by more than chance: {machines}."
availability.test.above(machines): "Higher by more than chance: {machines}."
availability.test.consistent(machines): "The record shows no difference for {machines}, which does not prove that there is none."
availability.test.few(machines): That rests on too few failures to rely on for {machines}.
availability.test.headline: Clearly less available
availability.test.table(other): Availability over the whole record against {other}, the clearest difference first
availability.column.so-far: Availability so far
availability.column.p: Adjusted p
availability.standing.below: lower
availability.standing.consistent: not clearly different
availability.standing.above: higher
availability.method: >-
  From n cycles with mean up time Tp and mean repair time Ta, K = Tp/(Tp + Ta). The availability over the next m cycles is
  at least K/(K + (1 − K)·w) (paper A, equation 13). The error of a forecast is |actual/K − 1| (A, 20).
availability.method.exponential: "Exponential: w is a quantile of the ratio of two F(2n, 2m) variables, found by quadrature."
availability.method.gamma: >-
  Gamma, used wherever the times themselves exist: w comes from a parametric bootstrap that refits the shapes of both
  distributions, because the exponential interval is too narrow where times scatter widely.
availability.trending(machines): "There is no figure for {machines}, because of a trend."
availability.worsened(machines): "The figure for {machines} may be too hopeful, after a decline since the last audit."
availability.pool(group, machines): "“{group}” stands for each of {machines}."

warning.under-one-cycle(time): A cycle lasts {time} on average, which is longer than the forecast, so the figures are for one whole cycle.
warning.all-zero(series): All the {series} are zero.
warning.nothing-against(names): No comparison with {names} is possible, because it has no single figure of its own.
warning.no-resamples: This method needs the bootstrap, which the study turned off.
warning.few-failures(n): {one: "Rests on one failure, which is too few to rely on.", other: "Rests on {n} failures, which is too few to rely on."}
warning.lone-failure: One failure cannot show how times scatter.
warning.unused-runs(share): "{share} of the up time is in first and last runs, which this method cannot use, so the forecast may be too low."
warning.wild-plan: The times are so few or so uneven that this method's range reaches far beyond anything recorded.
