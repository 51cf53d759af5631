system.title: The system as a whole
system.question: How much of the time can the machines work together, and which of them costs the most?
system.lead(share): The system is expected to be available {share} of the time.
system.lead.named(name, share): The system “{name}” is expected to be available {share} of the time.
system.text(time, loss): In the next {time}, failures will cost it about {loss}.
system.range(lower, upper, plan): In that time its availability is likely between {lower} and {upper}; plan on {plan}.
system.shared: Its machines do not stop independently, so these figures come from the system's own record.
system.action.shared: Allow for this loss, and find what stops the machine and its reserve together.
system.replay(share, outages): "Replayed through this structure, the log gives an availability of {share}. Outages of the whole system: {outages}."
system.replay.followed(share): The formula gives {share}, but it holds only for machines that stop independently, so the forecast follows the replay.
system.column.next(confidence): Next period, {confidence} range
system.column.long-run(confidence): Long-run average, {confidence} range
system.loss.output(time, output): "{time}, or {output}"
system.loss.money(time, output, money): "{time}, or {output} worth {money}"
system.gain(machine, gain): "{machine} costs the most: without its failures the system would gain {gain}."
system.action: Allow for this loss in the production plan.
system.action.machine(machine, gain): Allow for this loss, and improve {machine} first. Its failures cost {gain}.
system.doubt.trend(machines): This allows for the trend of {machines}.
system.doubt: Treat the figure with caution.
system.headline.availability: System availability
system.headline.ahead(time): in the next {time}
system.independent: The machines are taken to fail, and to be repaired, independently of each other.
system.together: The line stops as a whole, so no machine fails while another is being repaired.
system.explained: Times are in service, without planned stops or hours off.
system.interval: One period can be better or worse than the long-run average, so its range is wider.
system.no-interval: The machines' mean times are taken as exact, so there is no interval.
system.table(time): The system in the next {time}
system.column.figure: Figure
system.column.expected: Expected
system.row.output: Lost output
system.row.cost: Its value
system.figure: Block diagram, with each machine's availability. The marked one costs the most
system.members(time): What the system would gain in the next {time} if one machine never failed
system.column.time: Time gained
system.column.output: Output gained
system.column.value: Value
system.lead.output(share): The system is expected to deliver {share} of its full output.
system.lead.output.named(name, share): The system “{name}” is expected to deliver {share} of its full output.
system.text.stops(time, loss): In the next {time}, stoppages will cost it about {loss}.
system.replay.output(share): The log itself, replayed through the same system, gives {share}.
system.doubt.replay: The two losses differ by over a tenth, so treat the figures with caution.
system.gain.fleet(fleet, gain): "The fleet “{fleet}” costs the most: without its failures the system would gain {gain}."
system.action.fleet(fleet, gain): Allow for this loss, and improve the fleet “{fleet}” first. Its failures cost {gain}.
system.simulation: The figures come from a simulation of the fleets and bunkers. Times are working times, and any planned work in the log counts as a loss.
system.simulation.load: A machine wears in proportion to its load, so one that is starved or blocked cannot fail.
system.simulation.shared(count): "Failures that stopped several machines at once do so in the simulation too. The log has {count}."
system.simulation.waiting(fleet, share): In the fleet “{fleet}”, {share} of the logged repair time is taken to be waiting for a crew.
system.interval.long-run: The range is for the long-run average. One period can be better or worse.
system.row.share: Share of full output
system.members.fleets(time): What the system would gain in the next {time} if one machine, or one whole fleet, never failed
system.figure.unmarked: Block diagram, with each machine's availability
system.bunker: Bunker
system.fleet(need, machines, share): "{need} of {machines} · {share}"

system.quoted(name): “{name}”
system.scenarios(time): What each change would gain in the next {time}
system.scenarios.figure(time): The gains in the next {time}, with their ranges
system.scenarios.figure.best(caption, shown, all): "{caption}: the best {shown} of {all}"
system.scenarios.best(name, gain): "Of the changes tried, “{name}” has the largest clear gain: {gain}."
system.scenarios.pays(time): It pays back {time}.
system.scenarios.covers: That covers its yearly cost.
system.scenarios.never: That does not cover its cost.
system.scenarios.unsure: That may not cover its cost.
system.scenarios.soonest(name, time): Of the investments, “{name}” pays back soonest, {time}.
system.scenarios.none: None of the changes tried has a clear gain.
system.scenarios.unclear(names): The gain from {names} cannot be told from nothing.
system.scenarios.nothing: This gain cannot be told from nothing.
system.legend.nothing: Cannot be told from nothing
system.column.scenario: Change
system.column.availability: Availability
system.column.range(confidence): "{confidence} range"
system.column.noise: Range, if the given times are exact
system.column.payback: Payback (months)
system.payback.weeks: within weeks
system.payback.months(count): "in about {count}\u00a0months"
system.payback.years(count): "in about {count}\u00a0years"
system.payback.never: never
system.column.payback.range: Its range
system.scenarios.doubt: Treat this with caution; the notes to the table say why.
system.payback.at-once: at once

system.method: >-
  A machine's availability is Tp/(Tp + Ta) (paper A, section 6). Independent machines in series multiply their availabilities, and a block
  that needs k of its n parts sums the chances that k or more work. A line that stops together has K = 1/(1 + Σ Ta/Tp). The interval is by the
  delta method on the system's log odds, corrected for bias, with each machine's own scatter. Lost output is throughput × time × (1 − K).
  The replay is compared with replays in which each machine's record is shifted at random. The next period adds a Poisson number of gamma outages.
  Fleets, bunkers and scenarios are simulated event by event, all on the same random failures. The ranges of the gains come from a Bayesian
  bootstrap of the logged failures.

warning.trend-followed(names): Because of a trend, the forecast or the recent times stand in for the past average of {names}.
warning.never-down(names): No down time was recorded for {names}. Taking that as perfect makes the figure optimistic.
warning.no-service(names): The record lacks the up times or the repair times of {names}.
warning.blocks-together: A block with a reserve is treated as one machine of the line, which is an approximation.
warning.waiting-as-up: The log has no stops. If it counts a machine as up while it waits for another, the availability is somewhat too high.
warning.follows-replay: The machines do not stop independently, so the figures come from the system's own outages in the log.
warning.few-outages(n):
  one: This rests on one outage of the system, which is too few to rely on.
  other: This rests on {n} outages of the system, which is too few to rely on.
warning.replay-loses-more(share): The log itself, replayed, loses {share} of the output, and the simulation less. Stops may come together in ways that it lacks.
warning.replay-loses-less(share): The log itself, replayed, loses {share} of the output, and the simulation more. The gains may be overstated.
warning.unsettled: Some stops or bunkers outlast what can be simulated, so the figures are rough.
warning.crews-unknown: The structure does not give today's crews, so the logged waiting stays in the repairs, and no number of crews can gain.
warning.no-queue(share): In the log, {share} of the repairs ended before one of the stated crews could have been free. The queue, and this gain, may be smaller.
