name: school-measles
title: Measles in a school
description: >-
  An SEIR model of a closed school or village, in which some people are protected by vaccine. It is small enough for
  chance to matter. Its values are round figures for measles, and describe no real place.
days: 365

compartments:
  S: { initial: people - (cases + P), label: Susceptible, unit: people, source: assumed }
  E: { initial: 0, infected: true, label: Exposed, unit: people, source: assumed }
  I: { initial: cases, infected: true, label: Infectious, unit: people, source: assumed }
  R: { initial: 0, label: Recovered, unit: people, source: assumed }
  P: { initial: coverage * efficacy * people, label: Protected by vaccine, unit: people, source: assumed }

parameters:
  people: { value: 400, label: Population, unit: people, range: [1, null], source: assumed }
  cases: { value: 1, label: First cases, unit: people, range: [0, null], source: assumed }
  coverage: { value: 0.8, label: Vaccination coverage, unit: share, range: [0, 1], source: assumed }
  efficacy: { value: 0.95, label: Vaccine efficacy, unit: share, range: [0, 1], source: assumed }
  spread:
    {
      value: 12,
      label: People whom one case infects if nobody is protected,
      unit: people,
      range: [0, null],
      source: assumed,
    }
  latent: { value: 10, label: Latent period, unit: days, range: [0.1, null], source: assumed }
  infectious: { value: 8, label: Infectious period, unit: days, range: [0.1, null], source: assumed }

flows:
  - {
      name: infections,
      from: S,
      to: E,
      rate: spread / infectious * S * I / people,
      label: New infections,
      unit: people/day,
    }
  - { from: E, to: I, rate: E / latent }
  - { from: I, to: R, rate: I / infectious }

outcomes:
  size: { value: total(infections), label: Infections, unit: people }
  peak: { value: peak(I), label: Peak, unit: people infectious }
