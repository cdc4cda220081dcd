name: dose-rate-sweep
title: First doses against second doses
description: The first-dose and second-dose rates each run from the paper's value to a hundred times that.
model: staged-vaccination
days: 500
start: 2023-05-02

sweep:
  gamma1: { from: 0.0008, to: 0.08, steps: 21, scale: log }
  gamma2: { from: 0.0009, to: 0.09, steps: 21, scale: log }

targets:
  - { name: protect hospitals, adjust: gamma1, within: [0, 0.1], until: peak <= 5000000 }
  - { name: protect them with second doses alone, adjust: gamma2, within: [0, 0.1], until: peak <= 5000000 }
