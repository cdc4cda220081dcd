name: staged-vaccination
title: Three-dose vaccination in Indonesia
description: >-
  An SIR model with deaths and three successive doses, each of which cuts the risk of infection to a third.
  It starts from Indonesia's counts of 2 May 2023. The population N counts the living, as the paper defines it;
  the paper's table gives 275,773,800, which includes the dead.
source: >-
  Tasmi, Adam, Aliya, Selvia, Putri, Berliani and Almuzakki (2023), Simulation of the Spread of Covid-19 Disease
  Considering the Vaccination Factor
days: 500

compartments:
  S: { initial: 65165024, label: Unvaccinated, unit: people, source: published }
  V1: { initial: 28961031, label: One dose, unit: people, source: published }
  V2: { initial: 106131744, label: Two doses, unit: people, source: published }
  V3: { initial: 68739017, label: Boosted, unit: people, source: published }
  I: { initial: 14205, infected: true, label: Infected, unit: people, source: published }
  R: { initial: 6601452, label: Recovered, unit: people, source: published }
  D: { initial: 161327, label: Dead from COVID-19, unit: people, source: published }

parameters:
  beta: { value: 0.5, label: Transmission rate, unit: 1/day, range: [0, null], source: published as an assumption }
  leak: { value: 0.333, label: Risk left by each dose, unit: share, range: [0, 1], source: published as an assumption }
  gamma1: { value: 0.0008, label: First-dose rate, unit: 1/day, range: [0, null], source: published as an assumption }
  gamma2: { value: 0.0009, label: Second-dose rate, unit: 1/day, range: [0, null], source: published as an assumption }
  gamma3: { value: 0.0004, label: Booster rate, unit: 1/day, range: [0, null], source: published as an assumption }
  omega: { value: 0.09, label: Recovery rate, unit: 1/day, range: [0, null], source: published as an assumption }
  rho: { value: 0.002, label: COVID-19 death rate, unit: 1/day, range: [0, null], source: published as an assumption }
  p:
    {
      value: 0.15,
      label: Probability of a fatal course,
      unit: share,
      range: [0, 1],
      source: published as an assumption,
    }
  alpha: { value: 0.00001, label: Birth rate, unit: 1/day, range: [0, null], source: published }
  mu: { value: 0.00001, label: Natural death rate, unit: 1/day, range: [0, null], source: published as an assumption }

definitions:
  N: { value: S + I + R + V1 + V2 + V3, label: Living population, unit: people }
  beta1: { value: leak * beta, label: Transmission rate after one dose, unit: 1/day }
  beta2: { value: leak * beta1, label: Transmission rate after two doses, unit: 1/day }
  beta3: { value: leak * beta2, label: Transmission rate after a booster, unit: 1/day }
  incidence:
    value: (beta * S + beta1 * V1 + beta2 * V2 + beta3 * V3) * I / N
    label: New infections
    unit: people/day

flows:
  - { to: S, rate: alpha * N }
  - { name: firstDoses, from: S, to: V1, rate: gamma1 * S, label: First doses, unit: doses/day }
  - { name: secondDoses, from: V1, to: V2, rate: gamma2 * V1, label: Second doses, unit: doses/day }
  - { name: boosters, from: V2, to: V3, rate: gamma3 * V2, label: Boosters, unit: doses/day }
  - { from: S, to: I, rate: beta * S * I / N }
  - { from: V1, to: I, rate: beta1 * V1 * I / N }
  - { from: V2, to: I, rate: beta2 * V2 * I / N }
  - { from: V3, to: I, rate: beta3 * V3 * I / N }
  - { from: I, to: R, rate: omega * (1 - p) * I }
  - { name: dailyDeaths, from: I, to: D, rate: rho * p * I, label: Daily deaths, unit: people/day }
  - { from: S, rate: mu * S }
  - { from: V1, rate: mu * V1 }
  - { from: V2, rate: mu * V2 }
  - { from: V3, rate: mu * V3 }
  - { from: I, rate: mu * I }
  - { from: R, rate: mu * R }

outcomes:
  peak: { value: peak(I), label: Peak, unit: people infected }
  peakDay: { value: peak_day(I), label: Peak day }
  deaths: { value: final(D) - initial(D), label: Deaths, unit: people }
  infections: { value: total(incidence), label: Infections, unit: people }
  doses: { value: total(firstDoses + secondDoses + boosters), label: Doses, unit: doses }
