name: who-first
title: Doses by age in Indonesia
description: >-
  An SEIR model of a disease like COVID-19 in 16 age groups, with a daily supply of doses that goes out by rank. One dose
  fully protects most who get it, at once and for good. Only the susceptible are vaccinated, all ages catch and pass on the
  infection alike, and nobody is immune at the start. It shows how orders compare, and is no forecast.
source: >-
  UN World Population Prospects 2024; Prem and others (2021), PLOS Computational Biology 17(7) e1009098;
  Levin and others (2020)
days: 180

groups:
  age: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75+]

compartments:
  S: { by: age, initial: willing * (1 - seed) * N, label: Waiting for a dose, unit: people, source: assumed }
  X:
    {
      by: age,
      initial: (1 - willing) * (1 - seed) * N,
      label: "Unprotected, with no dose to come",
      unit: people,
      source: assumed,
    }
  V: { by: age, initial: 0, label: Protected, unit: people, source: assumed }
  E: { by: age, initial: 0, infected: true, label: Exposed, unit: people, source: assumed }
  I: { by: age, initial: seed * N, infected: true, label: Infectious, unit: people, source: assumed }
  R: { by: age, initial: 0, label: Recovered, unit: people, source: assumed }
  D: { by: age, initial: 0, label: Dead, unit: people, source: assumed }

parameters:
  doses: { value: 1000000, range: [0, null], label: Supply, unit: doses/day, source: assumed }
  rank:
    by: age
    value: 1
    range: [0, null]
    label: Place in the queue
    description: The lowest goes first, and equal ranks share the supply.
    unit: rank
    source: assumed
  willing: { by: age, value: 0.7, range: [0, 1], label: Share who want a dose, unit: share, source: assumed }
  efficacy: { value: 0.8, range: [0, 1], label: Share whom a dose protects, unit: share, source: assumed }
  wait: { value: 7, range: [0.1, null], label: Days to come in when called, unit: days, source: assumed }
  beta:
    {
      value: 0.027,
      range: [0, 1],
      label: Chance of infection in a contact,
      description: It makes R0 about 2 with no doses.,
      unit: share,
      source: assumed,
    }
  latency: { value: 3, range: [0.1, null], label: Latent period, unit: days, source: assumed }
  illness: { value: 5, range: [0.1, null], label: Infectious period, unit: days, source: assumed }
  seed: { value: 0.0001, range: [0, 1], label: Share infectious at the start, unit: share, source: assumed }
  N:
    by: age
    label: Population
    unit: people
    range: [1, null]
    source: published, UN World Population Prospects 2024
    value:
      [
        22284711,
        23258751,
        24392033,
        23216003,
        21915404,
        22010200,
        21058379,
        20814821,
        20674158,
        18942696,
        17126598,
        14721108,
        11709442,
        8476218,
        5376600,
        6376521,
      ]
  fatality:
    by: age
    label: Deaths for each infection
    description: From high-income countries before vaccination, weighted by Indonesia's population within each group.
    range: [0, 1]
    unit: share
    source: inferred, from Levin and others (2020)
    value:
      [
        0.00000738,
        0.0000135,
        0.0000246,
        0.0000449,
        0.0000822,
        0.00015,
        0.000275,
        0.000503,
        0.000916,
        0.00167,
        0.00305,
        0.00556,
        0.0101,
        0.0184,
        0.0334,
        0.105,
      ]
  contacts:
    by: [age, age]
    label: Daily contacts
    description: Those that a person of the row's age has with the column's, at home, school, work and elsewhere.
    unit: 1/day
    range: [0, null]
    source: published, Prem and others (2021)
    value:
      - [
          1.9128,
          1.1445,
          0.7534,
          0.5265,
          0.7439,
          1.0556,
          1.2093,
          1.0444,
          0.7113,
          0.475,
          0.4718,
          0.4349,
          0.3159,
          0.2283,
          0.1736,
          0.1478,
        ]
      - [
          1.3819,
          5.2584,
          1.4031,
          0.6057,
          0.4253,
          0.8222,
          1.1595,
          1.1767,
          1.0243,
          0.5785,
          0.4282,
          0.3768,
          0.3223,
          0.2258,
          0.1695,
          0.1475,
        ]
      - [
          0.5657,
          2.4594,
          9.3183,
          1.1862,
          0.6167,
          0.5978,
          0.7712,
          1.0994,
          1.1684,
          0.7935,
          0.5112,
          0.3412,
          0.251,
          0.2075,
          0.1756,
          0.1539,
        ]
      - [
          0.392,
          0.6983,
          3.286,
          9.3632,
          1.5041,
          0.7931,
          0.5967,
          0.893,
          0.9826,
          0.9132,
          0.5496,
          0.3396,
          0.2349,
          0.1812,
          0.1523,
          0.1393,
        ]
      - [
          0.5306,
          0.4791,
          0.5871,
          2.5555,
          3.5105,
          1.6946,
          0.9807,
          0.7959,
          0.7863,
          0.9095,
          0.6383,
          0.4345,
          0.264,
          0.1867,
          0.186,
          0.1542,
        ]
      - [
          0.9737,
          0.543,
          0.3992,
          0.9997,
          2.1538,
          2.5731,
          1.6587,
          1.2153,
          0.9821,
          0.8997,
          0.8863,
          0.5563,
          0.3757,
          0.2342,
          0.1815,
          0.1478,
        ]
      - [
          0.9737,
          1.04,
          0.8106,
          0.5655,
          1.1382,
          1.6866,
          1.9504,
          1.6342,
          1.1736,
          0.9087,
          0.7783,
          0.6418,
          0.4425,
          0.2601,
          0.1755,
          0.1597,
        ]
      - [
          0.8906,
          1.1835,
          0.9531,
          0.7987,
          0.8424,
          1.3077,
          1.5965,
          2.0513,
          1.7166,
          1.1143,
          0.8258,
          0.5643,
          0.4633,
          0.3028,
          0.2255,
          0.1708,
        ]
      - [
          0.6679,
          0.9145,
          1.1291,
          0.9628,
          1.0348,
          1.1488,
          1.441,
          1.6779,
          1.9025,
          1.4036,
          0.9712,
          0.4847,
          0.427,
          0.2989,
          0.227,
          0.2056,
        ]
      - [
          0.3966,
          0.5043,
          0.7229,
          1.0611,
          1.0067,
          1.039,
          1.1444,
          1.3348,
          1.4258,
          1.4228,
          1.056,
          0.5926,
          0.3686,
          0.2648,
          0.2278,
          0.1933,
        ]
      - [
          0.4333,
          0.4624,
          0.6966,
          0.9269,
          1.2159,
          1.4349,
          1.1947,
          1.1224,
          1.4203,
          1.5231,
          1.2107,
          0.8764,
          0.4585,
          0.2492,
          0.2218,
          0.2021,
        ]
      - [
          0.6104,
          0.5448,
          0.5807,
          0.6264,
          0.8939,
          1.3175,
          1.3922,
          1.079,
          1.097,
          0.9075,
          1.0696,
          0.8925,
          0.6159,
          0.3004,
          0.1995,
          0.1761,
        ]
      - [
          0.6363,
          0.5523,
          0.4892,
          0.5033,
          0.6845,
          0.9797,
          1.1224,
          1.2149,
          0.9639,
          0.7486,
          0.6589,
          0.7887,
          0.5953,
          0.4093,
          0.2572,
          0.1864,
        ]
      - [
          0.448,
          0.5343,
          0.4314,
          0.3546,
          0.5297,
          0.6881,
          0.9545,
          0.9639,
          0.9287,
          0.5642,
          0.5225,
          0.5297,
          0.5381,
          0.3875,
          0.2694,
          0.1837,
        ]
      - [
          0.2998,
          0.547,
          0.5251,
          0.6204,
          0.4066,
          0.5791,
          0.5841,
          0.9251,
          1.0043,
          0.7722,
          0.5065,
          0.4195,
          0.6086,
          0.4811,
          0.3866,
          0.2391,
        ]
      - [
          0.3453,
          0.3757,
          0.4842,
          0.4324,
          0.3313,
          0.3517,
          0.5212,
          0.6649,
          0.7133,
          0.6974,
          0.538,
          0.3625,
          0.297,
          0.3409,
          0.2952,
          0.2098,
        ]

definitions:
  force: { value: "beta * mix(contacts, I / N)", label: Force of infection, unit: 1/day }
  jabs: { value: "allocate(doses, S / wait, rank)", label: Doses, unit: doses/day }

flows:
  - { name: caughtWaiting, from: S, to: E, rate: force * S, label: Infections of those waiting, unit: people/day }
  - { name: caughtOtherwise, from: X, to: E, rate: force * X, label: Infections of the others, unit: people/day }
  - { from: S, to: V, rate: efficacy * jabs }
  - { from: S, to: X, rate: (1 - efficacy) * jabs }
  - { from: E, to: I, rate: E / latency }
  - { from: I, to: R, rate: (1 - fatality) * I / illness }
  - { name: dying, from: I, to: D, rate: fatality * I / illness, label: Deaths, unit: people/day }

outcomes:
  deaths: { value: total(dying), label: Deaths, unit: people }
  cases: { value: total(caughtWaiting + caughtOtherwise), label: Infections, unit: people }
  given: { value: total(sum(jabs)), label: Doses, unit: doses }
  peak: { value: peak(I), label: Peak, unit: people }
