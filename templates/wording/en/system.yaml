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
system.method: >-
  A machine's availability is Tp/(Tp + Ta) (paper A, section 6). Independent machines in series multiply their availabilities, and a block
  that needs k of its n parts sums the chances that k or more work. A line that stops together has K = 1/(1 + Σ Ta/Tp). The interval is by the
  delta method on the system's log odds, corrected for bias, with each machine's own scatter. Lost output is throughput × time × (1 − K).
  The replay is compared with replays in which each machine's record is shifted at random. The next period adds a Poisson number of gamma outages.

warning.trend-followed(names): Because of a trend, the forecast or the recent times stand in for the past average of {names}.
warning.never-down(names): No down time was recorded for {names}. Taking that as perfect makes the figure optimistic.
warning.no-service(names): The record lacks the up times or the repair times of {names}.
warning.blocks-together: A block with a reserve is treated as one machine of the line, which is an approximation.
warning.waiting-as-up: The log has no stops. If it counts a machine as up while it waits for another, the availability is somewhat too high.
warning.follows-replay: The machines do not stop independently, so the figures come from the system's own outages in the log.
warning.few-outages(n):
  one: This rests on one outage of the system, which is too few to rely on.
  other: This rests on {n} outages of the system, which is too few to rely on.
