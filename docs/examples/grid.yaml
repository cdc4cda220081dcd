name: grid
model: seir.yaml
days: 1000
sweep:
  beta: [0.15, 0.2, 0.3, 0.5]
  nu: { from: 0.0005, to: 0.05, steps: 9, scale: log }
