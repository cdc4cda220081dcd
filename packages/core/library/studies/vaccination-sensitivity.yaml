name: vaccination-sensitivity
title: Which dose rate matters most
description: >-
  Each dose rate is drawn from the paper's value to a hundred times that, and the transmission rate from 0.4 to 0.6.
  These ranges are assumed, and the ranking depends on them.
model: staged-vaccination
days: 500
start: 2023-05-02

vary:
  beta: { uniform: [0.4, 0.6] }
  gamma1: { loguniform: [0.0008, 0.08] }
  gamma2: { loguniform: [0.0009, 0.09] }
  gamma3: { loguniform: [0.0004, 0.04] }

uncertainty: { samples: 1024 }
sensitivity:
  sobol: { samples: 16384 }
  prcc: { samples: 2000 }
  morris: { trajectories: 200 }
