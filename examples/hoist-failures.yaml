# Paper D's 37 serious failures in a fleet of 230 hoists. Only the histogram of the days between them survives.
version: 1
title: Days between serious hoist failures
unit: d

datasets:
  Hoists:
    kind: histogram
    file: data/hoist-failures.csv
    source: Paper D, table 1 (230 hoists in Polish coal and copper mines, over 33 months)

analyses:
  - type: fit
    methods: [exponential, gamma, weibull, lognormal, erlang]
