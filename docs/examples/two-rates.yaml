name: two-rates
model: school-influenza
data: { dataset: boarding-school }
fit:
  observe:
    - { model: I, column: in bed }
  estimate:
    beta: [0.1, 5]
    gamma: [0.05, 2]
