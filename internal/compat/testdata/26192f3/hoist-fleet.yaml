# From a histogram of the times between serious failures in a fleet of 230 hoists
# to the number of mobile rescue winders, for the fleet and for a district of 50.
version: 1
title: Rescue winders for a fleet of 230 hoists
unit: d

datasets:
  Hoists:
    kind: histogram
    file: data/hoist-failures.csv
    source: Paper D, table 1 (230 hoists in Polish coal and copper mines, over 33 months)

analyses:
  # The paper's family. On these 37 times the exponential fits about as well, and needs more units.
  - type: fit
    methods: [gamma]

  - type: rescue-units
    machines: 230
    busy: 1 d      # one call-out
    risk: 0.001    # accepted chance that a failure finds no unit free
  - type: rescue-units
    id: district-units
    title: Rescue winders for a district
    machines: 230
    subgroup: 50
    busy: 1 d
    risk: 0.001

  - type: renewal
    machines: 230
    start: steady  # from any day, as a budget year does; the paper starts at a failure
    at: [1, 30, 200, 365]
  - type: renewal
    id: district-failures
    title: Failures to expect in a district
    machines: 230
    subgroup: 50   # from a failure, where the paper's rotation goes most wrong
    at: [1, 30, 200, 365]
