causes.title: Causes of failure
causes.question: Which causes cost the most, and is that because they strike often or take long to repair?
causes.unspecified: not recorded
causes.only(cause): "Every failure has the same cause ({cause}), so there is nothing to rank."
causes.lead.time(cause): “{cause}” cost the most down time.
causes.lead.count(cause): “{cause}” was the commonest cause.
causes.text.time(failures, share, time): It accounts for {failures} and {time} of repairs, or {share} of all down time.
causes.text.count(failures, share): It accounts for {failures}, or {share} of them all.
causes.machine(machine, share): "{machine} was hit hardest, with {share} of that."
causes.vital.time(n, all, share): The first {n} of {all} causes make up {share} of the down time.
causes.vital.count(n, all, share): The first {n} of {all} causes make up {share} of the failures.
causes.unspecified.lead: The largest group of failures has no recorded cause.
causes.table: Causes, largest first
causes.column.cause: Cause
causes.column.share: Share
causes.column.kind: Kind
causes.column.machine: Hit hardest
causes.kind.acute: acute
causes.kind.chronic: chronic
causes.kind.acute-chronic: acute and chronic
causes.kind.minor: minor
causes.axis.time: Share of down time (%)
causes.axis.count: Share of failures (%)
causes.explained(repair, failures): >-
  An acute cause takes longer to repair than the average failure, which takes {repair}: it calls for spares and quicker repairs.
  A chronic cause strikes more often than the average cause, whose count is {failures}: it calls for prevention.
causes.jack-knife: "Jack-knife diagram: acute causes lie above the level line, and chronic ones to the right of the upright line"
causes.axis.mttr: Mean repair time
causes.legend.limits: averages
causes.method: >-
  Causes are ranked by down time, or by failures where repairs were not timed. In Knights' jack-knife diagram, with down time D,
  N failures and Q causes, a cause is acute if its mean repair time exceeds D/N, and chronic if its failures exceed N/Q.
  This describes the period and tests nothing.

causes.title.of(header): "Losses by “{header}”"
causes.lead.money(cause): "“{cause}” cost the most money."
causes.text.money(failures, share, money): "It accounts for {failures} and {money}, or {share} of the whole cost."
causes.money(money): "It cost {money}."
causes.costliest(cause, money): "In money the largest is “{cause}”, at {money}."
causes.vital.money(n, all, share): "The first {n} of {all} causes make up {share} of the cost."
causes.of.lead(header, value): "By “{header}”, the largest loss is under “{value}”."
causes.of.unspecified(header): "The largest loss has nothing entered under “{header}”."
causes.of.unspecified.action: "Have it entered for every stoppage to which it applies."
causes.spread: "No one cause stands out."
causes.free-text.lead: "The causes are free text, so most cannot be ranked."
causes.free-text.text(n): "The log has {n} different ones, and few of them repeat."
causes.free-text.action: "Let the study's “classify” key sort them into a few systems."
causes.axis.money: "Share of the cost (%)"
causes.legend.grown(date): "more frequent since {date}"
causes.growth.worsening(date, causes): "More frequent since {date}: {causes}."
causes.growth.improving(date, causes): "Rarer since {date}: {causes}."

causes.time(time): "Its repairs took {time}."
causes.longest(cause, time): "In time the largest is “{cause}”, at {time}."
causes.growth.none(date): "None of the main causes shows a clear and lasting rise since {date}."

causes.carried: "a stoppage from before the period"
causes.figure.time(column): "Down time by {column}"
causes.figure.count(column): "Failures by {column}"
causes.figure.money(column): "Cost by {column}"
causes.figure.cause: "cause"
causes.figure.column(header): "“{header}”"
causes.title.planned: "Planned work by cause"
causes.title.standby: "Standby by cause"
causes.most.planned(cause, time, stops, share): "Of the planned work, “{cause}” took the most: {time} in {stops}, or {share}."
causes.most.standby(cause, time, stops, share): "Of the logged standby, “{cause}” took the most: {time} in {stops}, or {share}."
causes.column.stops: "Stops"
causes.axis.stops: "Share of that time (%)"
causes.vague.time(share): "{share} of the down time has no useful cause."
causes.vague.count(share): "{share} of the failures have no useful cause."
causes.vague.money(share): "{share} of the cost has no useful cause."
causes.vague.text(causes): "The log has that under {causes}."
causes.vague.action: "If the rows have free text, let the study's “classify” key draw causes from it. If not, have the failed part entered."
causes.vague.empty: "The cause was left empty."
causes.commonest.planned(cause, stops): "Of the planned work, “{cause}” was the commonest: {stops}."
causes.commonest.standby(cause, stops): "Of the logged standby, “{cause}” was the commonest: {stops}."
causes.all.planned(cause, time, stops): "All the planned work was “{cause}”: {time} in {stops}."
causes.all.standby(cause, time, stops): "All the logged standby was “{cause}”: {time} in {stops}."
causes.vague.none: "The log gives no causes, so this report cannot say what fails."
causes.vague.action.note(column): "Add rules under the study's “classify” key, to draw causes from the column “{column}”."
causes.lead.level.time(first, second, share): "“{first}” and “{second}” lead the causes, with about {share} of the down time each."
causes.lead.level.count(first, second, share): "“{first}” and “{second}” lead the causes, with about {share} of the failures each."
causes.lead.level.money(first, second, share): "“{first}” and “{second}” lead the causes, with about {share} of the cost each."
