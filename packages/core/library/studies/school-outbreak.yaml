name: school-outbreak
title: Will measles take off in a school?
description: Measles arrives where most people are vaccinated. It is run many times by chance, as things are and with more coverage.
model: school-measles
set: { people: 400, cases: 1, coverage: 0.8 }
stochastic: { runs: 2000 }

scenarios:
  - name: as now
  - { name: coverage of 95%, set: { coverage: 0.95 } }
