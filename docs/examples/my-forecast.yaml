name: my-forecast
model: siqrd
days: last + 90
data: { file: laporan.csv, decimal: comma }
set: { N: 495000, S: 494800, v: 0.001 }
fit:
  method: negative-binomial
  observe:
    - { model: new(incidence), column: "diff([Total kasus])" }
  estimate:
    I: [1, 1000]
    beta: { range: [0.1, 2], breaks: [2024-02-05] }
  holdOut: 14
outcomes:
  deaths: { value: "final(D) - at(D, last)", label: Deaths in the 90 days }
scenarios:
  - name: today's rate
  - name: twice as fast
    changes:
      - { day: last, set: { v: 2 * v } }
uncertainty: { samples: 500 }
