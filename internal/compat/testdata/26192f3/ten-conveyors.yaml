# Paper A's ten conveyors: each forecast from its first few failures, against what then happened.
# The paper states no unit; minutes are assumed.
version: 1
title: Ten conveyors, forecast and outcome
source: J. Czaplicki and A. Lutyński, paper A, table 1
unit: min
confidence: 0.95

analyses:
  - type: availability
    given:
      - {name: Samson no. 1, cycles: 20, mean_up: 1613.7, mean_down: 79.9, next_cycles: 15, actual: 0.943}
      - {name: Samson no. 2, cycles: 20, mean_up: 1800.0, mean_down: 109.5, next_cycles: 10, actual: 0.938}
      - {name: Śląsk no. 3, cycles: 10, mean_up: 1542.1, mean_down: 143.5, next_cycles: 10, actual: 0.926}
      - {name: Grot no. 4, cycles: 10, mean_up: 455.3, mean_down: 101.0, next_cycles: 8, actual: 0.770}
      - {name: Grot no. 5, cycles: 8, mean_up: 320.8, mean_down: 109.2, next_cycles: 8, actual: 0.802}
      - {name: PTG-800 no. 6, cycles: 6, mean_up: 7930.7, mean_down: 65.8, next_cycles: 4, actual: 0.979}
      - {name: PTG-1000 no. 7, cycles: 6, mean_up: 6162.5, mean_down: 69.2, next_cycles: 5, actual: 0.981}
      - {name: Gwarek 800 no. 8, cycles: 5, mean_up: 7854.9, mean_down: 50.2, next_cycles: 5, actual: 0.997}
      - {name: Gwarek 1000 no. 9, cycles: 5, mean_up: 12618.5, mean_down: 38.3, next_cycles: 6, actual: 0.992}
      - {name: Gwarek 1000 no. 10, cycles: 4, mean_up: 18570.0, mean_down: 45.8, next_cycles: 3, actual: 0.998}
