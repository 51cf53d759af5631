alternating-renewal.title: Down time to expect
alternating-renewal.question: How long will each machine stand for repairs, and how likely is a run without a failure?
alternating-renewal.lead(time): Down time to expect in {time}.
alternating-renewal.one(machine, expected, lower, upper): "{machine}: about {expected}\u00a0h of repairs (likely {lower} to {upper}\u00a0h)."
alternating-renewal.most(machine, expected, lower, upper): "Most down time: {machine} about {expected}\u00a0h (likely {lower} to {upper}\u00a0h)."
alternating-renewal.no-range(machine, expected): "{machine}: about {expected}\u00a0h of repairs. Their range could not be computed."
alternating-renewal.others(least, most): "The others can expect {least} to {most}\u00a0h each."
alternating-renewal.action: Leave room in the production plan for the upper figure.
alternating-renewal.days(hours, time, days): At {hours} working hours a day, {time} is {days} calendar days.
alternating-renewal.headline(time): Down time in {time}
alternating-renewal.mission.one(machine, mission): "{machine}: a run of {mission} may be interrupted."
alternating-renewal.mission.least(machine, mission): "{machine} is the least likely to run {mission} without a failure."
alternating-renewal.mission.action: Have a fallback ready for work that must not be interrupted.
alternating-renewal.mission.chance(chance): "Its chance of an unbroken run is {chance}."
alternating-renewal.detail(machine): "In detail: {machine}"
alternating-renewal.table(time): Down time to expect in {time}, most first
alternating-renewal.table.states: The state at each time, and the failures and repairs to expect until then
alternating-renewal.table.downtime: Down time up to each time, with two approximations of its 95% bound, if the distributions used are exact
alternating-renewal.column.mission(mission): Runs {mission} unbroken
alternating-renewal.column.repairs: Repairs finished
alternating-renewal.column.days: Calendar days
alternating-renewal.column.p95: 95% bound
alternating-renewal.figure(time): Down time to expect in {time}
alternating-renewal.figure.curves(machine): "{machine}: how the machine settles to its long-run figures, and its down time"
alternating-renewal.chart.availability: Up at that moment
alternating-renewal.chart.mission(mission): Up for the next {mission}
alternating-renewal.chart.correlation: Likeness of the state at two moments
alternating-renewal.chart.downtime(time): At most so much down time in {time}
alternating-renewal.axis.since-repair: Time since a repair
alternating-renewal.axis.since-failure: Time since a failure
alternating-renewal.axis.apart: Time between the moments
alternating-renewal.axis.correlation: Correlation
alternating-renewal.method: >-
  Up and repair times alternate and are independent (paper B). With f and g the Laplace transforms of their densities, the availability
  has the transform (1 − f)/(s(1 − fg)) and the expected failures f/(s(1 − fg)); they are inverted numerically, with a checked error.
  The down time in t is at most x with chance ΣGₙ(x)·(Fₙ(t − x) − Fₙ₊₁(t − x)) (B, equation 28). Ranges from data average this over draws
  of the fitted parameters. In the long run the variance of the down time grows by (Var(up)·Ta² + Var(repair)·Tp²)/(Tp + Ta)³ per unit of time.
