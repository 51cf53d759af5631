summary.title: The period in figures
summary.question: How often did each machine fail, and how much time did that cost?
summary.empty: The records name no machine.
summary.counted(failures, machines): The records show {failures} of {machines}.
summary.availability(measure, share, down): "{measure} was {share}, with {down} lost to repairs."
summary.mtbf(time): A machine ran for {time} between failures, on average.
summary.none.lead: No failures were recorded.
summary.none.text(time, level): With {level} confidence, the mean time between failures is above {time}.
summary.none.action: Make sure that the records are complete.
summary.headline.per-repair(time): "{time} a repair"
summary.headline.mtbf: Between failures
summary.headline.per-machine: mean up time of a machine
summary.table: Failures, times and availability, worst first
summary.definitions: >-
  MTBF is up time over failures, MTTR is down time over failures, and availability is up time over up and down time together.
  The intervals are for the long-run figures, and hold only where there is no trend.
summary.usage.table: Use of the scheduled time
summary.column.scheduled: Scheduled
summary.column.planned: Planned stops
summary.column.standby: Standby
summary.usage.no-standby: "No stop is marked as standby, so physical and mechanical availability agree with utilisation."
summary.figure.down-time: Down time by machine
summary.figure.failures: Failures by machine
summary.method: >-
  Totals are over the whole period, with stoppages clipped to it. The intervals take their width from the scatter of the
  complete times, and do not assume them exponential. With no failures, MTBF ≥ up time / −ln(1 − confidence).

warning.never-failed: No failures, so the mean time between them has only a lower bound.
warning.long-repair(time, share): One repair of {time} makes up {share} of the down time. It is kept, because long repairs do occur.
warning.times-missing(n):
  one: One failure lacks its up time or its repair time. Each mean is over the times recorded.
  other: "{n} failures lack an up time or a repair time. Each mean is over the times recorded."
warning.scatter-assumed: Too few times to measure their scatter, so the intervals assume that they are exponential.

summary.lowest(machine, share, failures, down, part): "{machine} had the lowest availability: {share}, with {failures} and {down} of repairs, or {part} of all down time."

headline.money: "Cost of failures"
headline.up(before, period): "▲ from {before} ({period})"
headline.down(before, period): "▼ from {before} ({period})"
headline.same(period): "unchanged ({period})"
headline.last-audit: "last audit"
headline.least(limit): "Target: at least {limit}"
headline.most-each(limit): "Limit: {limit} a machine"
headline.most-repair(limit): "Limit: {limit} a repair"
summary.column.mtbs: "MTBS"
summary.column.scheduled-share: "Planned share"
summary.usage.definitions: "The glossary gives the sum of each measure. MTBS, the mean time between stops, is up time over failures and planned stops. Planned share = planned / (planned + down)."

headline.missed(n): "Machines below target: {n}"
summary.no-period.lead: "The log does not say how long the machines ran."
summary.no-period.text: "Its period is taken from its own rows, which hold no running time. So there is no availability and no forecast."
summary.no-period.action: "Give the study the period that the log covers."
summary.untimed.lead(n, all): "{n} of the {all} failures have no length in the log."
summary.untimed.text: "They count as failures that cost no time. If they did stop the machine, down time is larger than shown."
summary.untimed.action: "Have the end entered for every stoppage, or leave out rows that were not stoppages."
summary.headline.per-plant: "mean up time of the plant"
headline.latest(period, figure, before, earlier): "{period}:\u00a0{figure}; {before}:\u00a0{earlier}"
headline.daily(figure): "{figure} a day"
headline.week(date): "week of {date}"
summary.headline.only-machine: "mean up time"
