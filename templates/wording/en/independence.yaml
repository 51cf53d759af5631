independence.title: Dependence between times (independence)
independence.question: Does the length of one run or repair say anything about the next?
independence.untested: There are too few data to look for dependence.
independence.none: No dependence was found, although a weak one could go unnoticed.
independence.found(machines): The times of {machines} depend on each other, which a trend can also cause. Forecasts from them need caution.
independence.verdict.not-rejected: none found
independence.verdict.rejected: dependent
independence.pairs.up: Up, then up
independence.pairs.down: Repair, then repair
independence.pairs.up-down: Up, then repair

independence.with.none(column): No link was found between the times and “{column}”, although a weak one could go unnoticed.
independence.with.found(column, machines): The times of {machines} are linked with “{column}”.
independence.with.lead(machine, column): "{machine}: its times are linked with “{column}”."
independence.with.positive(series, column, n): Over {n} failures, higher values of “{column}” go with longer {series}.
independence.with.negative(series, column, n): Over {n} failures, higher values of “{column}” go with shorter {series}.
independence.with.related(series, column, n): Over {n} failures, the {series} change with “{column}”.
independence.with.action: Look for the reason on site. A link does not show which is the cause.

independence.figure: Pairs of times. Independent ones form a cloud with no slope
independence.axis.next: The next one

independence.method: Paper C, section 5. Each up time is paired with the repair that ends it, and each time with the next of its kind.
independence.method.spearman: "Spearman: the correlation of ranks."
independence.method.pearson: "Pearson: t = r·√((n − 2)/(1 − r²)), C (6)."
independence.method.chi-square: "Chi-square: on a table of quantile classes."
independence.method.correlation-ratio: "Correlation ratio: C (8) and (9), by permutation."
