name: mataram-endemic
title: Mataram's endemic equilibria
description: >-
  The paper's first condition, on the form of its model that has an endemic equilibrium. Its endemic points are shares
  of the population.
model: siqrd-constant-births
days: 180

outcomes:
  r0: { value: r0(), label: R0 }
  settled: { value: endemic(I), label: Infectious when endemic, unit: people }

scenarios:
  - name: before vaccination
    published:
      endemic S:
        of: endemic(S) / N
        value: 0.956
        note: &rounded This point is very sensitive to beta, which is printed as 0.42. A beta of 0.4185 gives the published S.
      endemic I: { of: endemic(I) / N, value: 0.000455, note: *rounded }
      endemic Q: { of: endemic(Q) / N, value: 0.000476, note: *rounded }
      endemic R: { of: endemic(R) / N, value: 0.00783, note: *rounded }
      leading eigenvalue:
        of: growth_rate()
        value: 0.118563
        note: At the infection-free state this eigenvalue is beta - q - mu, which is 0.01996. The verdict, unstable, holds.
  - name: after vaccination
    set: { v: 0.001131, beta: 0.41, gamma: 0.39, delta: 0.002 }
    published:
      endemic I:
        of: endemic(I) / N
        value: 0.00001
        note: With beta rounded to 0.41 as printed, R0 is just below 1 and there is no endemic point.
