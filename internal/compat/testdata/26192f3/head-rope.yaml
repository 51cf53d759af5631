# The head rope of paper E, from the parameters printed in its section 4.
# The paper counts cycles in thousands; here they are whole, so the slope is a thousandth of its own.
version: 1
title: A head rope whose broken wires grow in a straight line
source: J. M. Czaplicki, Some remarks on the stochastic approximation of the process of wire cracks accumulation for head ropes of shaft hoist

analyses:
  - type: rope-survival
    discard: {mean: 3554, sd: 1066, min: 24, max: 7084}   # broken wires at discard
    at: [500000, 1000000, 2000000, 3000000, 5000000]
    given:
      - name: Head rope
        trend: {model: linear, a: 0.000747, b: -13.424}
