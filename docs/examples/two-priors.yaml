name: two-priors
model: school-influenza
data: { dataset: boarding-school }
fit:
  observe:
    - { model: I, column: in bed }
  estimate:
    beta: [0.1, 5]
    gamma: { range: [0.05, 2], prior: { lognormal: [log(0.4), 0.3] } }
  posterior: { samples: 1000 }
  profile: true
uncertainty: { samples: 200 }
