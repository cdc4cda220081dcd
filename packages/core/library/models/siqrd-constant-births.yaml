name: siqrd-constant-births
title: Quarantine and vaccination in Mataram, with constant births
description: >-
  The siqrd model with births that stay at pi * N whatever the deaths. This is the form that has the endemic
  equilibria which the paper reports.
source: >-
  Febryantika, Marwan, Awalushaumi and Syechah (2023), Model of Transmission COVID-19 Using SIQRD Model with the
  Effect of Vaccination in Mataram
days: 180

compartments:
  S: { initial: 494800, label: Susceptible, unit: people, source: assumed }
  I: { initial: 100, infected: true, label: Infectious, unit: people, source: assumed }
  Q: { initial: 100, infected: true, label: Quarantined, unit: people, source: assumed }
  R: { initial: 0, label: Recovered or immunised, unit: people, source: assumed }
  D: { initial: 0, label: Dead from COVID-19, unit: people, source: assumed }

# The paper's first condition, before vaccination.
parameters:
  N: { value: 495000, label: Population, unit: people, range: [0, null], source: published }
  pi: { value: 0.00004, label: Birth rate, unit: 1/day, range: [0, null], source: published as an assumption }
  mu: { value: 0.00004, label: Natural death rate, unit: 1/day, range: [0, null], source: published as an assumption }
  eta: { value: 0.7, label: Vaccine efficacy, unit: share, range: [0, 1], source: published as an assumption }
  v: { value: 0, label: Vaccination rate, unit: 1/day, range: [0, null], source: published }
  zeta:
    { value: 0.023, label: Rate of losing immunity, unit: 1/day, range: [0, null], source: published as an assumption }
  q: { value: 0.4, label: Quarantine rate, unit: 1/day, range: [0, null], source: published }
  beta: { value: 0.42, label: Transmission rate, unit: 1/day, range: [0, null], source: published }
  gamma: { value: 0.38, label: Recovery rate, unit: 1/day, range: [0, null], source: published }
  delta: { value: 0.003, label: COVID-19 death rate, unit: 1/day, range: [0, null], source: published }

flows:
  - { to: S, rate: pi * N }
  - { name: incidence, from: S, to: I, rate: beta * S * I / N, label: New infections, unit: people/day }
  - { name: immunisations, from: S, to: R, rate: eta * v * S, label: Immunisations, unit: people/day }
  - { from: I, to: Q, rate: q * I }
  - { from: Q, to: R, rate: gamma * Q }
  - { from: Q, to: D, rate: delta * Q }
  - { from: R, to: S, rate: zeta * R }
  - { from: S, rate: mu * S }
  - { from: I, rate: mu * I }
  - { from: Q, rate: mu * Q }
  - { from: R, rate: mu * R }

outcomes:
  peak: { value: peak(I), label: Peak, unit: people infectious }
  peakDay: { value: peak_day(I), label: Peak day }
  deaths: { value: final(D) - initial(D), label: Deaths, unit: people }
  infections: { value: total(incidence), label: Infections, unit: people }
