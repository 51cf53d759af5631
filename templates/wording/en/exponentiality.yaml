exponentiality.title: Randomness of times (exponentiality)
exponentiality.question: Is a failure, or the end of a repair, equally likely at any moment, as the simplest formulas assume?
exponentiality.untested: There are too few data to test this.
exponentiality.none: No departure from exponential times was found, although a moderate one could go unnoticed.
exponentiality.hazard-rising.up(machines): A failure of {machines} grows likelier the longer it has run, so servicing at set intervals can help.
exponentiality.hazard-falling.up(machines): A failure of {machines} is likeliest soon after the last, which can point to faulty repairs or to a trend.
exponentiality.other.up(machines): The up times of {machines} are not exponential.
exponentiality.hazard-rising.down(machines): "Repair times of {machines} vary less than the simplest formulas assume."
exponentiality.hazard-falling.down(machines): Repairs of {machines} are mostly short, with a few very long ones.
exponentiality.other.down(machines): The repair times of {machines} are not exponential.
exponentiality.verdict.not-rejected: not rejected
exponentiality.verdict.rejected: rejected

exponentiality.figure: Time-on-test plots with the strongest evidence. Above the diagonal, a time grows likelier to end as it goes on; below it, less likely
exponentiality.axis.ended: Times ended (%)
exponentiality.axis.on-test: Time on test (%)

exponentiality.method: Paper C, section 6. Long repairs are never dropped as outliers.
exponentiality.method.chi-square: >-
  Chi-square: −2·Σ ln q over the d failures, where q is the share of the total time on test (or, with replacement, of the record)
  used by each; 2d degrees of freedom, or 2(d − 1) if the record ends at a failure.
exponentiality.method.bartlett: "Bartlett: 2n(ln mean − mean ln)/(1 + (n + 1)/(6n))."
exponentiality.method.cochran: "Cochran: the longest time's share of the sum."
exponentiality.method.hartley: "Hartley: the longest time over the shortest."
exponentiality.method.sherman: "Sherman: Σ|x − mean|/(2n·mean)."
exponentiality.method.snedecor: "Snedecor: the F ratio of early to late normalised spacings."
exponentiality.method.anderson-darling: "Anderson-Darling: with a null distribution that allows for the fitted mean."
warning.coarse-clock(time): "The times are rounded to {time}, which alone can make this test reject."
