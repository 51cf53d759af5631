rescue-units.title: Rescue winders to keep
rescue-units.question: How many mobile rescue winders are needed, so that a failure almost always finds one free?
rescue-units.lead(n, machines):
  one: Keep one rescue winder for {machines}.
  other: Keep {n} rescue winders for {machines}.
rescue-units.lead.safe(n, machines, safe):
  one: Keep one rescue winder for {machines}, or {safe} to be safe.
  other: Keep {n} rescue winders for {machines}, or {safe} to be safe.
rescue-units.either(units, safe): "{units} or {safe}"
rescue-units.size(callouts, odds): Of about {callouts} call-outs in an average year, {odds} will then find none free.
rescue-units.size.safe(callouts, units, odds): Of about {callouts} call-outs a year, {odds} will find none free with {units}.
rescue-units.may-be-random(odds, risk): The record cannot rule out random failures, which would make it {odds}; the accepted risk is {risk}.
rescue-units.action.safe(safe, odds): Choose {safe}, unless you can accept {odds} or can borrow a winder at short notice.
rescue-units.logged(share, most): In the log itself, {share} of failures came within a call-out of another, and up to {most} winders would have been out at once.
rescue-units.one-fewer(odds, risk): With one fewer it would be {odds}; the accepted risk is {risk}.
rescue-units.short-record(units): The best fit alone would allow {units}, but the record is too short to rely on that.
rescue-units.if-random(units): If failures came purely at random, as they tend to in a large fleet, the number would be {units}.
rescue-units.action(busy): Check that a call-out, with travel, takes at most {busy}. Winders under service are extra.
rescue-units.by-the-clock(hours): "{hours}\u00a0h by the clock"
rescue-units.one-in(n): "1\u00a0in\u00a0{n}"
rescue-units.under-one-in(n): "under 1\u00a0in\u00a0{n}"
rescue-units.explained(busy, risk): >-
  Each call-out is taken to keep a winder busy for {busy}. The number to keep is the smallest with which fewer than {risk} failures
  find all of them out. From data, it allows for the uncertainty of the fit, and it is never fewer than an event log's own overlaps need.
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
rescue-units.observed: In the log
rescue-units.column.callouts: Call-outs a year
rescue-units.column.keep: Keep
rescue-units.column.rule: Paper D's rule
rescue-units.column.chance: Failures that find none free
rescue-units.column.shortages: Such failures a year
rescue-units.column.enough: Enough?
rescue-units.yes: "yes"
rescue-units.unless-random: not if failures are random
rescue-units.no: "no"
rescue-units.figure(machines): "{machines}: the chance that a failure finds no winder free"
rescue-units.axis: Chance of none free
rescue-units.legend.rotation: In strict rotation
rescue-units.legend.risk: Accepted risk
rescue-units.method: >-
  A failure finds r winders out when the r gaps before it add up to less than one call-out, which has the chance Fᵣ(call-out).
  The number needed is the smallest r that brings this below the accepted risk. Paper D's rule (equation 34) is one less than the first
  k > 1 for which exactly k failures in one call-out are less likely than the risk. In an event log of several machines the gaps are those
  between all their failures, in calendar time. Machines with no common clock are superposed as independent gamma renewal processes.

warning.machines-merged(count): Rests on the gaps between the failures of all {count} machines together, taken as independent. Every failure counts as a call-out.
warning.machines-superposed(count): "Not checked: that the {count} machines fail independently of each other. One event that stops several would need more winders. Every failure counts as a call-out."
warning.machines-unlisted(n):
  one: One machine of the fleet is not in these data, and is taken never to fail. That is right only if the data hold every failure of the fleet.
  other: "{n} machines of the fleet are not in these data, and are taken never to fail. That is right only if the data hold every failure of the fleet."
warning.machines-surplus(count): The data have {count} machines, more than the study gives for the fleet. The failures of all of them are counted.
warning.log-shows-more(count): Failures overlap more in the log than the model expects, so the number to keep is the log's own, {count}.
warning.failures-clustered(count): Failures come in clusters of up to {count}, as when one event stops several machines. The chances rest on the log's clusters, and a larger one would need more winders.
warning.start-ignored: Time runs from a failure whatever the study says, because that is when a winder is needed.
warning.no-shared-events: The log holds no event that stopped several machines together. One such event, like a power cut, could need more winders.
warning.few-shared-events(n):
  one: Several machines failed together once. So rare an event cannot be sized from one case, and the next may need more winders.
  other: Several machines failed together {n} times. So rare an event cannot be sized from {n} cases, and the next may need more winders.
warning.shared-events(count): Several machines failed together {count} times, by chance or from one cause.
