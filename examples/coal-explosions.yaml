# Explosions that killed ten or more in British coal mines. They grew rarer, so the
# standard audit withholds the forecast that assumes a steady rate, and fits the trend.
version: 1
title: Explosions in British coal mines
unit: d
next_time: 10 y

datasets:
  British coal mines:
    kind: events
    file: data/coal-explosions.csv
    source: R. G. Jarrett, Biometrika 66 (1979), from the R package boot
    columns: {start: date}
    period: {from: 1851-03-15, to: 1962-03-22}
