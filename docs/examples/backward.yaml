name: backward
title: SIS with a leaky vaccine
source: Brauer (2004), Backward bifurcations in simple vaccination models, with assumed values
compartments:
  S: 0.99
  V: 0
  I: { initial: 0.01, infected: true }
parameters: { beta: 0.6, gamma: 0.1, mu: 0.001, phi: 0.05, theta: 0.001, sigma: 0.1 }
equations:
  S: mu - beta*S*I - (mu + phi)*S + gamma*I + theta*V
  V: phi*S - sigma*beta*V*I - (mu + theta)*V
  I: beta*S*I + sigma*beta*V*I - (mu + gamma)*I
