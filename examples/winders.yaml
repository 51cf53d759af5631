# The 25 mine winders of paper B's table 1: gamma up and repair times, in hours of work.
# The table names only the type, so each name starts with its row.
version: 1
title: Downtime of 25 mine winders
source: J. M. Czaplicki, a renewal process with finite renewal time for mine winders (paper B), table 1
unit: h

notes:
  front: >-
    The paper's table gives No. 10 a mean up time of 63.5 h, but parameters that imply 633 h. The figures here take the shorter.
    With the longer it would be among the best.

analyses:
  - type: alternating-renewal
    at: [8, 720, 8760]   # a shift, a month and a year of work
    mission: 24          # a run that must not be interrupted
    hours_per_day: 18    # an assumption of this example: the paper gives no figure
    given:
      - name: "No. 1 4L-4250/2x1900"
        up: {family: gamma, shape: 1.36, rate: 0.0077}
        down: {family: gamma, shape: 1.17, rate: 1.36}
      - name: "No. 2 2L-6000/1600"
        up: {family: gamma, shape: 0.7, rate: 0.00154}
        down: {family: gamma, shape: 0.7, rate: 0.56}
      - name: "No. 3 4L-4250/2x2400"
        up: {family: gamma, shape: 0.56, rate: 0.0024}
        down: {family: gamma, shape: 2.69, rate: 5.6}
      - name: "No. 4 4L-4250/2x2400"
        up: {family: gamma, shape: 1.26, rate: 0.011}
        down: {family: gamma, shape: 0.64, rate: 0.93}
      - name: "No. 5 4L-4250/2x2400"
        up: {family: gamma, shape: 1.39, rate: 0.0092}
        down: {family: gamma, shape: 0.55, rate: 0.5}
      - name: "No. 6 K-6500/2400"
        up: {family: gamma, shape: 0.56, rate: 0.0011}
        down: {family: gamma, shape: 1.45, rate: 1.16}
      - name: "No. 7 4L-4000/3000"
        up: {family: gamma, shape: 0.84, rate: 0.0016}
        down: {family: gamma, shape: 1.31, rate: 1.01}
      - name: "No. 8 4L-4000/3000"
        up: {family: gamma, shape: 1.32, rate: 0.00228}
        down: {family: gamma, shape: 0.8, rate: 0.41}
      - name: "No. 9 4L-3400/2400"
        up: {family: gamma, shape: 0.85, rate: 0.00211}
        down: {family: gamma, shape: 1.94, rate: 3.08}
      # The table prints a rate of 0.00128 beside a mean of 63.5 h, so one is out by a factor of ten.
      # This takes the mean, which is the more cautious reading.
      - name: "No. 10 4L-4000/2900"
        up: {family: gamma, shape: 0.81, rate: 0.0128}
        down: {family: gamma, shape: 0.76, rate: 0.87}
      - name: "No. 11 K-6000/1600"
        up: {family: gamma, shape: 0.88, rate: 0.0028}
        down: {family: gamma, shape: 0.83, rate: 0.78}
      - name: "No. 12 2L-5000/1100"
        up: {family: gamma, shape: 1.18, rate: 0.00233}
        down: {family: gamma, shape: 1.18, rate: 0.94}
      - name: "No. 13 4L-5000/2x2900"
        up: {family: gamma, shape: 0.4, rate: 0.00122}
        down: {family: gamma, shape: 0.41, rate: 0.19}
      - name: "No. 14 K-6000/1600"
        up: {family: gamma, shape: 1.03, rate: 0.00159}
        down: {family: gamma, shape: 0.98, rate: 0.64}
      - name: "No. 15 2L-5000/2000"
        up: {family: gamma, shape: 1.08, rate: 0.00267}
        down: {family: gamma, shape: 1.29, rate: 1.52}
      - name: "No. 16 2L-3400/630"
        up: {family: gamma, shape: 1.06, rate: 0.00226}
        down: {family: gamma, shape: 1.21, rate: 1.29}
      - name: "No. 17 2L-5000/2000"
        up: {family: gamma, shape: 1.26, rate: 0.0021}
        down: {family: gamma, shape: 1.27, rate: 1.36}
      - name: "No. 18 K-5000/1100"
        up: {family: gamma, shape: 1.2, rate: 0.0061}
        down: {family: gamma, shape: 1.52, rate: 1.49}
      - name: "No. 19 4L-4000/3000"
        up: {family: gamma, shape: 0.87, rate: 0.00179}
        down: {family: gamma, shape: 1.09, rate: 0.97}
      - name: "No. 20 4L-4000/3000"
        up: {family: gamma, shape: 0.82, rate: 0.00171}
        down: {family: gamma, shape: 0.94, rate: 0.66}
      - name: "No. 21 K-6000/1800"
        up: {family: gamma, shape: 0.65, rate: 0.00172}
        down: {family: gamma, shape: 0.39, rate: 0.33}
      - name: "No. 22 4L-4000/3000"
        up: {family: gamma, shape: 0.58, rate: 0.00139}
        down: {family: gamma, shape: 0.37, rate: 0.34}
      - name: "No. 23 K-6000/1000"
        up: {family: gamma, shape: 1.1, rate: 0.00199}
        down: {family: gamma, shape: 0.79, rate: 0.33}
      - name: "No. 24 K-6000/1000"
        up: {family: gamma, shape: 1.41, rate: 0.00386}
        down: {family: gamma, shape: 0.76, rate: 0.93}
      - name: "No. 25 K-6500/2400"
        up: {family: gamma, shape: 0.88, rate: 0.00184}
        down: {family: gamma, shape: 1.11, rate: 1.29}
