name: sveir
title: SVEIR with and without symptoms
description: >-
  Exposed people fall ill with or without symptoms, and both kinds infect the susceptible and, far less, the
  vaccinated. Immunity after recovery is brief. Amounts are shares of the population; the published ones add up to
  more than 1.
source: Saragih, Jaharuddin and Nugrahani, Sensitivity Analysis of the SVEIR Model on the Spread of Covid-19 Disease in Indonesia
days: 1000

compartments:
  S: { initial: 0.993, label: Susceptible, unit: share, source: published }
  V: { initial: 0.762, label: Vaccinated, unit: share, source: published }
  E: { initial: 0.052, infected: true, label: Exposed, unit: share, source: published }
  I1: { initial: 0.036, infected: true, label: Infected without symptoms, unit: share, source: published }
  I2: { initial: 0.125, infected: true, label: Infected with symptoms, unit: share, source: published }
  R: { initial: 0, label: Recovered, unit: share, source: published }

parameters:
  Lambda: { value: 0.01755, label: Births, unit: share/day, range: [0, null], source: published }
  mu: { value: 0.006567, label: Natural death rate, unit: 1/day, range: [0, null], source: published }
  mu1: { value: 0.0002211, label: COVID-19 death rate, unit: 1/day, range: [0, null], source: published }
  alpha1: { value: 0.0104, label: Contact rate without symptoms, unit: 1/day, range: [0, null], source: published }
  alpha2: { value: 0.07305, label: Contact rate with symptoms, unit: 1/day, range: [0, null], source: published }
  nu: { value: 0.0002, label: Vaccination rate, unit: 1/day, range: [0, null], source: published }
  beta: { value: 0.4, label: Rate of onset with symptoms, unit: 1/day, range: [0, null], source: published }
  rho: { value: 0.0285, label: Rate of onset without symptoms, unit: 1/day, range: [0, null], source: published }
  gamma1: { value: 0.075, label: Recovery rate without symptoms, unit: 1/day, range: [0, null], source: published }
  gamma2: { value: 0.036, label: Rate of developing symptoms, unit: 1/day, range: [0, null], source: published }
  delta: { value: 0.9629, label: Rate of losing immunity, unit: 1/day, range: [0, null], source: published }
  omega1:
    value: 0.00047
    label: Contact rate of the vaccinated, without symptoms
    unit: 1/day
    range: [0, null]
    source: published
  omega2:
    value: 0.00334
    label: Contact rate of the vaccinated, with symptoms
    unit: 1/day
    range: [0, null]
    source: published
  theta1:
    value: 0.09
    label: Recovery rate with symptoms
    unit: 1/day
    range: [0, null]
    source: inferred as theta1 + theta2 = 0.091 from the published R0; the split is assumed
  theta2:
    value: 0.001
    label: Rate of misdiagnosed recovery
    unit: 1/day
    range: [0, null]
    source: inferred as theta1 + theta2 = 0.091 from the published R0; the split is assumed

equations:
  S: Lambda + delta*R + theta2*I2 - (alpha1*I1 + alpha2*I2)*S - (nu + mu)*S
  V: nu*S - (omega1*I1 + omega2*I2)*V - mu*V
  E: (alpha1*I1 + alpha2*I2)*S + (omega1*I1 + omega2*I2)*V - (beta + rho + mu)*E
  I1: rho*E - (gamma1 + gamma2 + mu + mu1)*I1
  I2: beta*E + gamma2*I1 - (theta1 + theta2 + mu + mu1)*I2
  R: gamma1*I1 + theta1*I2 - (delta + mu)*R

outcomes:
  peak: { value: peak(I2), label: Peak with symptoms, unit: share }
  peakDay: { value: peak_day(I2), label: Peak day }
  deaths: { value: total(mu1 * (I1 + I2)), label: Deaths, unit: share }
