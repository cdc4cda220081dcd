name: nightly-forecast
title: A 90-day forecast under three vaccination rates (synthetic data)
description: >-
  The counts are synthetic, and describe no real place. The model is fitted to them, and then projected from the last
  day of data. To forecast your own, copy this study and change its data.
model: siqrd
days: last + 90

data: { dataset: synthetic-cases }
set: { v: 0.001 }
fit:
  method: negative-binomial
  observe:
    - { model: new(incidence), column: synthetic cases }
  estimate:
    I: [1, 1000]
    beta: { range: [0.1, 2], breaks: [2024-02-05] }
  holdOut: 14

outcomes:
  infections: { value: "total(if(t >= last, incidence, 0))", label: Infections in the 90 days, unit: people }
  deaths: { value: "final(D) - at(D, last)", label: Deaths in the 90 days, unit: people }
  peak: { value: "peak(if(t >= last, I, 0))", label: Peak in the 90 days, unit: people infectious }
  peakDay: { value: "peak_day(if(t >= last, I, 0))", label: Peak day }

scenarios:
  - name: today's rate
  - name: twice as fast
    changes:
      - { day: last, set: { v: 2 * v } }
  - name: four times as fast
    changes:
      - { day: last, set: { v: 4 * v } }
uncertainty: { samples: 1000 }
