data.title: The data
data.none: This study reads no records. Its figures come from the parameters given in the study file.
data.source(source): "Source: {source}."
data.simulated: These figures are simulated, and describe no real machine.
data.draft(guesses): "Draft. Guessed: {guesses}"
data.unconfirmed(keys): "These keys of the study are guesses that nobody has confirmed: {keys}."
count.rows(n): {one: "{n}\u00a0row", other: "{n}\u00a0rows"}
count.classes(n): {one: "{n}\u00a0class", other: "{n}\u00a0classes"}
data.count.ropes(n): {one: "{n}\u00a0rope", other: "{n}\u00a0ropes"}
data.read.events(files, rows, holds): The stoppage log {files} has {rows}, on {holds}.
data.read.states(files, rows, holds): The log of states {files} has {rows}, on {holds}.
data.read.durations(files, rows, holds): The list of times {files} has {rows}, on {holds}.
data.read.histogram(files, rows, holds): The histogram {files} has {rows}, giving {holds} of times between failures.
data.read.wear(files, rows, holds): The inspection record {files} has {rows}, on {holds}.
data.period(from, to): The period runs from {from} to {to}.
data.period-assumed: The study gives no start for it, so it is taken from the entries, which makes the figures look slightly worse than they were.
data.end-assumed: The study gives no end for it, so that is taken from the entries.
data.calendar: Only working time is counted, by the study's shift calendar.
data.states: Each state lasts until the machine's next row, and a machine is not observed before its first.
data.short-stops(length): A failure shorter than {length} is a short stop, which is neither up nor down time.
data.no-ends: The log gives no ends or durations, so repairs are taken to last no time.
data.first-stretch: Each machine's run before its first failure counts in the totals only, because its start is not known.

data.table: What became of each row
data.column.read: Rows read
data.column.used: Used
data.column.stops: Used as other stops
data.column.short: Used as short stops
data.column.running: Used as running
data.column.merged: Merged into another
data.column.duplicates: Entered twice
data.column.outside: Outside the period
data.column.filtered: Filtered out
data.column.skipped: Unreadable
data.adds-up: The other columns add up to the rows read.
data.clipped(n): "Rows clipped at an edge of the period: {n}."
data.still-down(n): "Stoppages with no end, taken as still down: {n}."
data.not-records(n): "Title, blank and totals lines, which are not counted: {n}."

data.values.table: What each value was taken for
data.values.empty: (empty)
data.values.overlap: Only rows in the period are listed. Rows that overlap each count in full, so the hours may exceed the totals.
data.column.meaning: Taken for
data.column.rows: Rows
data.column.hours: Hours
data.meaning.failure: failure
data.meaning.planned: planned or other stop
data.meaning.standby: standby
data.meaning.running: running

data.place(file, line): "{file}, line {line}"
data.oddities: "These look unusual:"
data.odd.lead(n): {one: Something in the records looks wrong., other: "{n} things in the records look wrong."}
data.odd.action(line): "Check line {line} against the shift report or the work order, and correct it if it is wrong."
data.odd.more(n): "Not listed here: {n} more."
oddity.quiet-period: No stoppage begins within the period. Chance can explain that in a log with so few, but check that the export is complete.
oddity.all-outside(n, date): "No stoppage in the log begins within the period. It holds {n} in all, the last on {date}. An export may be missing."
oddity.open-stoppage(name, place, n, remedy): "A stoppage of {name} ({place}) has no end, so it counts as down from then on, although later entries follow it ({n} in all). To leave it out, add to the study: {remedy}"
oddity.unmatched-value(name, other): No row has “{other}” in the column {name}, although the study asks for it.
oddity.no-rows: The records have no rows for this period or any earlier time. An export may be missing.
oddity.absent-value(name, other): No row has “{other}” in the column {name}, which the study lists.
oddity.near-value(name, other, listed, place, n): "The column {name} has “{other}” ({place}; rows: {n}), which is not counted as “{listed}”. Correct it, or list it in the study too."
oddity.near-filter(name, other, listed, place): "The column {name} has “{other}” ({place}), which the study's filter does not take for “{listed}”."
oddity.empty-value(name, place, n): "The column {name}, which says what a row is, is empty ({place}; rows: {n}). Such rows may be counted wrongly."
oddity.unlisted-value(name, other, place, n): "The study does not list “{other}” of the column {name} ({place}; rows: {n}), so it counts as a planned stop."
oddity.stray-date(name, date, place): "A row of {name} ({place}) is dated {date}, far from all others, and is left out."
oddity.stray-length(name, length, place): "A stoppage of {name} ({place}) lasts {length}, so one of its dates is probably wrong."
oddity.swapped-clocks(name, length, place): "A stoppage of {name} ({place}) ends before it starts by the clock, so it counts as {length}. Its two times may be swapped."
oddity.falls-silent(name, date, place, remedy): "{name} stopped often until {date} ({place}), has no entry since, and counts as running. If it left service, add to the study: {remedy}"
oddity.appears-late(name, date, place, remedy): "{name} has no entry before {date} ({place}), stops often from then on, and counts as running earlier. If it joined then, add to the study: {remedy}"
oddity.own-meter(name, place, length, remedy): "{name} has entries over only a part of the log's meter readings ({place}), and counts as running for the other {length}. If each machine has its own meter, give each its range in the study: {remedy}"
oddity.mostly-alarms(n, remedy): "Many failures ({n}) last under a minute, and are probably alarms. To count them apart, add to the study: {remedy}"
oddity.lengths-disagree(n, length, place): "The end and the duration disagree (rows: {n}), by up to {length} ({place}). The end was used."
oddity.out-of-service(name, n, place): "{name} has entries from a time when it was not in service ({place}; rows: {n}). They are left out."
oddity.unused-column(name, other): The column {name} is not read, although it looks like the one for “{other}”. If it is, name it under “columns” in the study.
oddity.still-open(name, length, place): "A failure of {name} ({place}) has no end, so it counts as down for the last {length}. If it was repaired, its end is missing."
oddity.long-stoppage(name, length, place): A failure of {name} lasted {length} ({place}).
oddity.empty-months(n, month): {one: "The log has no entries for {month}.", other: "The log has no entries for {n} months, starting with {month}."}
oddity.similar-names(name, other): “{name}” and “{other}” are counted separately, but may be the same.
oddity.no-entries(n, names): {one: "{names} is named but has no stoppages.", other: "{n} machines are named but have no stoppages, among them {names}."}
oddity.repeated-rows(n): {one: "One row repeats another, and counts as a failure of its own.", other: "{n} rows repeat others, and count as failures of their own."}
oddity.repeated-hour(place): A time ({place}) falls in the hour that came twice when the clocks went back. The earlier one that fits was taken.
oddity.off-shift(n): {one: One failure began outside working time., other: "{n} failures began outside working time."}
oddity.class-gap(place, length): A class ({place}) starts {length} after the one before it ends.
oddity.date-order(name, place): An inspection of {name} ({place}) is dated before one with fewer cycles.
oddity.ends-early(date, length): "The log ends on {date}, {length} before the period does. If it is incomplete, the figures look better than they are."
oddity.only-open(n): "Nearly all rows ({n}) have no end. If the export holds only what is still open, it lacks most failures, and the older ones above all. Export the closed ones too."
oddity.repeated-alerts(n, remedy): "Most failures ({n}) are followed by another within the hour, as when a system repeats its alert. To count each stoppage once, add to the study: {remedy}"
oddity.meter-jumps(name, from, to, place): "The meter of {name} goes from {from} to {to} ({place}). If it was replaced or rolled over, add its earlier hours to the later readings."
oddity.no-data(name, other, place, n): "The state “{other}” ({place}; rows: {n}) counts as running, although it says that nothing is known. To leave that time out, list it under “standby” for the column {name}."
oddity.rounded-name(name): "“{name}” is a long number that a spreadsheet has rounded, so it may stand for several machines. Export that column as text."
oddity.wrong-year(name, place, n, date): "A date of {name} ({place}; rows: {n}) is whole years from those around it. By the order of the file it is {date}."
oddity.no-length(name, place, n): "A stoppage of {name} has no length ({place}; rows: {n}), and counts as taking no time."
oddity.day-overfull(name, place, n): "The rows of {name} add up to more than their day holds ({place}; rows: {n}), so they count on the days after. They may overlap, or be in another unit."
oddity.cost-replaced(name, place, n): "A stoppage of {name} is in two files with different costs ({place}; rows: {n}). Only the later counts, so add them up if they are two lines of one order."
oddity.quiet-start(name, date, place, remedy): "{name} has no entry before {date} ({place}), which chance or wear can explain. If it joined then, add to the study: {remedy}"

data.skipped.lead(n): {one: One row could not be read., other: "{n} rows could not be read."}
data.skipped.text(share, dataset): That is {share} of the rows of {dataset}. Any failure among them is missing from every figure.
data.skipped.action: Correct the rows and run the audit again.
data.skipped.table: Rows that could not be read, and were left out
data.column.file: File
data.column.line: Line
data.column.column: Column
data.column.fault: Fault
fault.empty: empty
fault.not-number: not a number
fault.not-date: not a date or time
fault.no-such-date: no such date or time
fault.not-duration: not a length of time
fault.not-flag: neither yes nor no
fault.not-whole: not a whole number
fault.negative: negative
fault.out-of-range: out of range
fault.other-layout: written unlike the rest of its column
fault.end-before-start: ends before it starts
fault.skipped-time: a time that the clock change skips
fault.long-name: too long for a name
fault.error-cell: a spreadsheet's error
fault.uncalculated: a formula with no saved result
fault.no-column: column missing from a later row of headers
fault.too-long: longer than max_duration
fault.never-closed: no end, although later rows follow
fault.no-start: in a row with no start
fault.impossible-size: too large to be meant
fault.cell-count: cells do not line up with the headers

data.timeline: Timeline of failures, one stroke each
data.axis.time: Time
data.axis.date: Date
data.legend.observed: Observed
data.legend.failure: Failure

data.may-be-new.lead(name): "{name} may have joined late."
data.may-be-new.text(date): "It has no entry before {date}."
data.may-be-new.action(remedy): "First ask whether it was in service before then. If it was, inspect it for wear. If not, add to the study: {remedy}"

oddity.reading-left-out(name, to, place): "The reading {to} of {name} ({place}) cannot be right, and is left out."
oddity.meter-replaced(name, from, to, place): "The meter of {name} goes from {from} to {to} ({place}). It is taken to have been replaced, and to carry on from where it was."
oddity.no-meter(names): "There are no meter readings for {names}, so all time without a stoppage counts as running."
oddity.meter-averaged(names): "The meter readings of {names} do not cover the period. Beyond them, each machine's own average holds."
oddity.no-output(names): "No output is recorded for {names}, so figures by output leave that out."
oddity.output-in-part(names): "The output of {names} is recorded for only a part of the period, so the figures by output are too poor."
oddity.readings-unused(names): "The readings also name {names}, which the log does not. If that is another spelling, list it under “aliases”."
data.meter(files): "Running hours come from the meter readings in {files}. The rest of the time without a stoppage is standby."
data.output(files): "Output comes from {files}."
data.corrections.table: "Corrections that the study makes"
data.column.why: "Reason"
data.column.change: "Change"
data.column.before: "Without it"
data.column.after: "With it"
data.corrections.drop: "left out"
data.corrections.none: "no row"
data.corrections.rows(rows, places): "{rows}: {places}"
data.corrections.hours: "Hours are those of the rows themselves, within the period. Rows that overlap each count in full."
data.corrections.unmatched(why, where): "The correction “{why}” matches no row, and changes nothing: none has {where}."
data.outcome.endless(meaning): "{meaning}, no end"
data.outcome.dropped: "left out"
data.outcome.filtered: "filtered out"
data.outcome.outside: "outside the period"
data.outcome.skipped: "unreadable"
data.drafts: "To correct a row that this report points out, paste its line under “corrections” in the study, put in the right value and say why:"
data.rules.made(column, from): "{column} is read from the words in {from}, by keyword rules."
data.rules.all: "A rule matched every row in the period."
data.rules.rows(share, n, of): "No rule matched {share} of the rows in the period ({n} of {of})."
data.rules.hours(share): "They have {share} of the hours."
data.rules.claims(words): "These words would claim most of them: {words}."
data.uncovered.lead: "The records do not cover the period."
data.uncovered.action: "Export the log up to the period's end, and run the audit again."
data.very-long.stop(machine, time): "{machine} ({time})"
data.very-long.lead(stops, time, share): "The longest {stops}, each of two weeks or more, took {time}, or {share} of the down time."
data.very-long.text(stops): "With their whole lengths, they are those of {stops}."
data.very-long.action: "Ask whether these machines really stood so long, or their stops were closed late in the log."
data.drafts.title(dataset): "Rows to check in “{dataset}”"
data.very-long.long-stoppage(machine, time): "One stop of {machine} lasted {time}."
data.very-long.long-stoppage.action(machine, place): "Check that stop's dates ({place}). If they are right, find what kept {machine} down so long."
data.very-long.still-open(machine, time): "A stop of {machine} has no end, and has run for {time}."
data.very-long.still-open.action(machine, place): "Ask when {machine} will be back. If it is running, enter that stop's end ({place})."
