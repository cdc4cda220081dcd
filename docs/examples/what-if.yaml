name: what-if
title: Twice the vaccination rate, under uncertain transmission
model: seir.yaml
days: 240
scenarios:
  - name: baseline
  - name: twice the doses
    set: { nu: 2 * nu }
targets:
  - { name: protect hospitals, adjust: nu, within: [0, 0.1], until: peak <= 50000 }
vary:
  beta: { triangular: [0.3, 0.5, 0.6] }
  gamma: { lognormal: [log(0.1), 0.15] }
  nu: { loguniform: [0.001, 0.004] }
uncertainty: { samples: 1024 }
sensitivity:
  sobol: { samples: 4096 }
  prcc: { samples: 2000 }
  morris: { trajectories: 100 }
