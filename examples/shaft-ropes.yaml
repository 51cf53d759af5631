# Two hoists in one shaft: six ropes in service, and the six that they replaced.
# The inspections are made up, by examples/internal/simulate-ropes.
version: 1
title: Head ropes of a shaft (simulated)

datasets:
  ropes:
    kind: wear
    file: data/shaft-ropes-simulated.csv   # rope, date, cycles, breaks, discarded
    simulated: true
    # The count at discard is estimated from the discarded ropes. To state it instead:
    # discard: {mean: 380, sd: 45}

# With no 'analyses', a wear dataset gets wear-trend and then rope-survival.
