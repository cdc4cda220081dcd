name: sir-vaccination
title: SIR with vaccination in Indonesia
description: >-
  An SIR model in which vaccination moves susceptible people straight to the recovered. The paper's natural death
  rate of 0.2 a day is a life of five days, so the population falls from 282 million toward 22,465. Read it as a study
  of the threshold, and not as a projection.
source: >-
  Dewi, Ananda, Rifanti, Anggraeni and Ardian (2024), Analysis and Simulation of the SIR Model on the Spread of
  COVID-19 by Considering the Vaccination Factor
days: 100

compartments:
  S: { initial: 273860000, label: Susceptible, unit: people, source: published }
  I: { initial: 4258552, infected: true, label: Infected, unit: people, source: published }
  R: { initial: 4114905, label: Recovered or vaccinated, unit: people, source: published }

parameters:
  delta: { value: 4493, label: Recruitment, unit: people/day, range: [0, null], source: published }
  alpha: { value: 0.8, label: Transmission rate, unit: 1/day, range: [0, null], source: published as an assumption }
  mu: { value: 0.2, label: Natural death rate, unit: 1/day, range: [0, null], source: published as an assumption }
  beta: { value: 0.01, label: Recovery rate, unit: 1/day, range: [0, null], source: published as an assumption }
  sigma: { value: 0.03, label: COVID-19 death rate, unit: 1/day, range: [0, null], source: published as an assumption }
  theta: { value: 0.1, label: Vaccination rate, unit: 1/day, range: [0, null], source: published as an assumption }

definitions:
  N: { value: S + I + R, label: Population, unit: people }

equations:
  S: delta - alpha*S*I/N - mu*S - theta*S
  I: alpha*S*I/N - (beta + mu + sigma)*I
  R: beta*I + theta*S - mu*R

outcomes:
  peak: { value: peak(I), label: Peak, unit: people infected }
  peakDay: { value: peak_day(I), label: Peak day }
  deaths: { value: total(sigma * I), label: Deaths, unit: people }
  infections: { value: total(alpha * S * I / N), label: Infections, unit: people }
