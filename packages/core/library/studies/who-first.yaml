name: who-first
title: Who should go first?
description: >-
  A million doses a day for Indonesia, given out by age in several orders. Which is best turns on how fast the infection
  spreads and how fast doses come, and both are assumed here.
model: who-first

outcomes:
  perThousand:
    value: 1000 * (baseline(deaths) - deaths) / given
    label: Deaths averted for each thousand doses

scenarios:
  - name: no doses
    set: { doses: 0 }
  - name: no order
    set: { rank: 1 }
  - name: oldest first
    set: { rank: [16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1] }
  - name: working age first
    description: Ages 20 to 59 together, then the older, and then the young.
    set: { rank: [3, 3, 3, 3, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2] }

# Searching to the nearest person is several times quicker.
optimise:
  - { name: fewest deaths, minimise: deaths, order: rank, starts: 2, rtol: 1e-6, atol: 1 }
  - { name: fewest cases, minimise: cases, order: rank, starts: 2, rtol: 1e-6, atol: 1 }
