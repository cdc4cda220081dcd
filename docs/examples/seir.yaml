# yaml-language-server: $schema=../../schemas/model.schema.json
name: seir
title: SEIR with vaccination that wanes
compartments:
  S: N - I0
  E: { initial: 0, infected: true }
  I: { initial: I0, infected: true, label: Infectious, unit: people }
  R: 0
parameters:
  N: 495000
  I0: 10
  beta: { value: 0.5, label: Transmission rate, unit: 1/day, range: [0, null], source: assumed }
  kappa: 1 / 5
  gamma: 1 / 10
  nu: { value: 0.002, label: Vaccination rate, unit: 1/day, range: [0, null] }
  omega: 1 / 250
definitions:
  force: beta * I / N
flows:
  - { name: infections, from: S, to: E, rate: force * S }
  - { from: E, to: I, rate: kappa * E }
  - { from: I, to: R, rate: gamma * I }
  - { from: S, to: R, rate: nu * S }
  - { from: R, to: S, rate: omega * R }
outcomes:
  peak: { value: peak(I), label: Peak, unit: people }
  cases: total(infections)
