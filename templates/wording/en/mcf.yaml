mcf.title: Failures as machines age
mcf.question: How many failures does a machine have, on average, by a given age?
mcf.lead(age, mean): "Failures per machine by {age} of up time: {mean}."
mcf.text(failures, machines): The record holds {failures} of {machines}.
mcf.text.highest(subject): That is for {subject}, the highest at that age.
mcf.interval(level, lower, upper): With {level} confidence, the average for such machines is from {lower} to {upper}.
mcf.action: Budget spares and repairs for each machine on this figure.
mcf.past: No machine was observed to the ages that the study asks about.
mcf.explained: >-
  The curve is the running count of failures, averaged over the machines still observed at each age. A straight line means a steady rate;
  one that bends upwards means wear. Its far end rests on few machines, and is the least certain.
mcf.table: Mean cumulative failures
mcf.column.observed: Machines observed
mcf.column.mean: Failures per machine
mcf.figure: Mean cumulative function
mcf.method: >-
  Nelson's mean cumulative function: M(t) = Σ 1/Y(s) over the failures at ages s ≤ t, where Y(s) machines are observed at s.
  Its variance is Lawless and Nadeau's, which assumes only that machines are independent. The bounds are on the logarithmic scale,
  with Student's quantile.

warning.age-unknown: Ages are counted from the start of the record, because the study does not say that it began with new machines.
warning.past-record: The record ends before the later ages.
warning.one-machine: One machine cannot show how machines differ, so there is no interval.
