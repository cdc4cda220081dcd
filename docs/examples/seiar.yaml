name: seiar
compartments:
  S: N - E
  E: { initial: 10, infected: true }
  I: { initial: 0, infected: true }
  A: { initial: 0, infected: true }
  R: 0
parameters: { N: 100000, beta: 0.6, eta: 0.5, kappa: 0.2, f: 0.7, gamma: 0.25 }
equations:
  S: -beta*S*(I + eta*A)/N
  E: beta*S*(I + eta*A)/N - kappa*E
  I: f*kappa*E - gamma*I
  A: (1 - f)*kappa*E - gamma*A
  R: gamma*(I + A)
