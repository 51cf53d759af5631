rescue-units.title: Rescue winders to keep
rescue-units.question: How many mobile rescue winders are needed, so that a failure almost always finds one free?
rescue-units.lead(n, machines):
  one: Keep one rescue winder for {machines}.
  other: Keep {n} rescue winders for {machines}.
rescue-units.size(callouts, odds): Of about {callouts} call-outs a year, {odds} will then find none free.
rescue-units.one-fewer(odds, risk): With one fewer it would be {odds}, where {risk} is accepted.
rescue-units.short-record(units): The best fit alone would allow {units}, but the record is too short to rely on that.
rescue-units.if-random(units): If failures came purely at random, as they tend to in a large fleet, the number would be {units}.
rescue-units.action(busy): Check that a call-out, with travel, takes no more than {busy}, and allow separately for winders under service.
rescue-units.one-in(n): "1\u00a0in\u00a0{n}"
rescue-units.under-one-in(n): "under 1\u00a0in\u00a0{n}"
rescue-units.explained(busy, risk): >-
  Each call-out is taken to keep a winder busy for {busy}. The number to keep is the smallest with which fewer than {risk} failures
  find all of them out. From data, it allows for the uncertainty of the fit.
rescue-units.rule: Paper D's rule counts only the failures that come during a call-out, and not the winder that is already out, so it can be one lower.
rescue-units.rule.fails: Here call-outs overlap so often that the rule does not apply at all.
rescue-units.headline: Rescue winders
rescue-units.table: Rescue winders needed
rescue-units.table.choices(machines): "{machines}: what each number of winders would give"
rescue-units.rotation(machines): "{machines}, in strict rotation"
rescue-units.units: Rescue winders
rescue-units.best: If the model is exact
rescue-units.random: If failures are random
rescue-units.predictive: With the uncertainty of the fit
rescue-units.column.callouts: Call-outs a year
rescue-units.column.keep: Keep
rescue-units.column.rule: Paper D's rule
rescue-units.column.chance: Failures that find none free
rescue-units.column.shortages: Such failures a year
rescue-units.column.enough: Enough?
rescue-units.yes: "yes"
rescue-units.no: "no"
rescue-units.figure(machines): "{machines}: the chance that a failure finds no winder free"
rescue-units.axis: Chance of none free
rescue-units.legend.rotation: In strict rotation
rescue-units.legend.risk: Accepted risk
rescue-units.method: >-
  A failure finds r winders out when the r gaps before it add up to less than one call-out, which has the chance Fᵣ(call-out).
  The number needed is the smallest r that brings this below the accepted risk. Paper D's rule (equation 34) is one less than the first
  k > 1 for which exactly k failures in one call-out are less likely than the risk.

warning.machines-merged(n):
  one: The failures of this machine are taken as a random stream, at its recorded rate.
  other: The failures of the {n} machines are taken together as one random stream, at their recorded rates. Every failure counts as a call-out.
warning.start-ignored: Time runs from a failure whatever the study says, because that is when a winder is needed.
