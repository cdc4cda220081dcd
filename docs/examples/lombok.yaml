name: lombok
title: Three ages in two regions
days: 200
groups:
  age: [child, adult, old]
  region: [Mataram, Lombok Barat]
compartments:
  S: { by: [age, region], initial: people - seed }
  I: { by: [age, region], initial: seed, infected: true }
  R: { by: [age, region], initial: 0 }
  D: { by: [age, region], initial: 0 }
parameters:
  people: { by: [age, region], file: lombok-people.csv }
  seed: { by: [age, region], value: [[0, 0], [10, 0], [0, 0]] }
  contacts: { by: [age, age], value: [[8, 3, 0.5], [1.5, 6, 1], [1.5, 6, 2]] }
  fatality: { by: age, value: [0.0001, 0.002, 0.05] }
  width: { by: age, value: [15 * 365, 45 * 365, 15 * 365], unit: days }
  travel: { by: [region, region], value: [[0, 0.002], [0.004, 0]] }
  beta: 0.04
  gamma: 0.2
definitions:
  N: S + I + R
  force: beta * mix(contacts, I / N)
flows:
  - { name: infections, from: S, to: I, rate: force * S }
  - { from: I, to: R, rate: (1 - fatality) * gamma * I }
  - { from: I, to: D, rate: fatality * gamma * I }
  - { to: "S[child]", rate: "N[old] / width[old]" }
  - { from: "S[old]", rate: "S[old] / width[old]" }
  - { from: "I[old]", rate: "I[old] / width[old]" }
  - { from: "R[old]", rate: "R[old] / width[old]" }
moves:
  - { along: age, rate: 1 / width, except: [D] }
  - { between: region, rate: travel, except: [D] }
outcomes:
  deaths: final(D)
  cases: total(infections)
  oldPeak: peak(I[old])
