name: school-influenza
title: Influenza in a boarding school
description: >-
  The plain SIR model in a closed population, sized for the 763 boys of an English boarding school in January 1978.
  The study boarding-school fits its two rates.
source: Anonymous (1978), Influenza in a boarding school, British Medical Journal
days: 14

compartments:
  S: { initial: N - I0, label: Susceptible, unit: people, source: assumed }
  I: { initial: I0, infected: true, label: In bed, unit: people, source: assumed }
  R: { initial: 0, label: Recovered, unit: people, source: assumed }

parameters:
  N: { value: 763, label: Population, unit: people, range: [0, null], source: published }
  I0: { value: 1, label: First cases, unit: people, range: [0, null], source: assumed }
  beta: { value: 1.5, label: Transmission rate, unit: 1/day, range: [0, null], source: assumed }
  gamma: { value: 0.5, label: Recovery rate, unit: 1/day, range: [0, null], source: assumed }

flows:
  - { name: incidence, from: S, to: I, rate: beta * S * I / N, label: New infections, unit: people/day }
  - { from: I, to: R, rate: gamma * I }

outcomes:
  peak: { value: peak(I), label: Peak, unit: people in bed }
  peakDay: { value: peak_day(I), label: Peak day }
  infections: { value: total(incidence), label: Infections, unit: people }
