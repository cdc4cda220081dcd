name: social-distancing
title: Large-scale restrictions (PSBB) in Jakarta
description: >-
  Susceptible people move under restrictions that cut their risk by the share p. Suspected cases are monitored or
  kept under surveillance before they are confirmed. Day 0 is 2 March 2020. Some people enter monitoring with no
  infection present, so the disease never quite dies out.
source: Adi and Ndii (2020), Modeling and Prediction of COVID-19 with a Large Scale Social Distancing
days: 300

compartments:
  S:
    initial: 64000
    label: Unrestricted susceptible
    unit: people
    source: inferred by fitting the paper's two peaks and their days
  Sr:
    initial: 8717000
    label: Restricted susceptible
    unit: people
    source: inferred by fitting the paper's two peaks and their days
  O: { initial: 0, infected: true, label: Under monitoring, unit: people, source: assumed }
  P: { initial: 0, infected: true, label: Under surveillance, unit: people, source: assumed }
  I: { initial: 3, infected: true, label: Confirmed cases, unit: people, source: published }
  R: { initial: 0, label: Recovered, unit: people, source: assumed }

parameters:
  Lambda: { value: 403, label: Recruitment, unit: people/day, range: [0, null], source: published }
  alpha: { value: 0.14, label: Rate of entering restrictions, unit: 1/day, range: [0, null], source: published }
  beta:
    value: 1.4e-6
    label: Transmission rate
    unit: 1/(person day)
    range: [0, null]
    source: inferred from the published Re of 1.658; the paper prints 1.4e-5
  mu:
    value: 3.78e-5
    label: Natural death rate
    unit: 1/day
    range: [0, null]
    source: inferred from the paper's own derivation; its simulation section prints 3.78e-4
  c: { value: 0.005, label: Rate of entering monitoring, unit: 1/day, range: [0, null], source: published }
  sigma: { value: 0.05, label: Confirmation rate under monitoring, unit: 1/day, range: [0, null], source: published }
  eta: { value: 0.86, label: Recovery rate under surveillance, unit: 1/day, range: [0, null], source: published }
  omega: { value: 0.82, label: Recovery rate under monitoring, unit: 1/day, range: [0, null], source: published }
  gamma: { value: 0.08, label: Confirmation rate under surveillance, unit: 1/day, range: [0, null], source: published }
  nu: { value: 0.21, label: Recovery rate of confirmed cases, unit: 1/day, range: [0, null], source: published }
  d: { value: 0.086, label: Death rate of confirmed cases, unit: 1/day, range: [0, null], source: published }
  p: { value: 0.6, label: Effectiveness of distancing, unit: share, range: [0, 1], source: published }

equations:
  S: Lambda - alpha*S - beta*S*I - mu*S - c*S
  Sr: alpha*S - beta*(1 - p)*Sr*I - mu*Sr
  O: c*S - (mu + sigma + omega)*O
  P: beta*S*I + beta*(1 - p)*Sr*I - (mu + gamma + eta)*P
  I: gamma*P + sigma*O - (mu + nu + d)*I
  R: eta*P + nu*I + omega*O - mu*R

outcomes:
  peak: { value: peak(I), label: Peak, unit: confirmed cases }
  peakDay: { value: peak_day(I), label: Peak day }
  deaths: { value: total(d * I), label: Deaths, unit: people }
  confirmed: { value: total(gamma * P + sigma * O), label: Confirmed cases, unit: people }
