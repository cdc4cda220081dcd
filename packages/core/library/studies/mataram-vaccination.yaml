name: mataram-vaccination
title: Mataram before and after vaccination began
description: >-
  The paper's estimates before and after vaccination began, under its two conditions: quarantine within days and
  brief immunity (1), or slower quarantine and longer immunity (2).
model: siqrd
days: 180

outcomes:
  r0: { value: r0(), label: R0 }

scenarios:
  - name: condition 1, before vaccination
    published:
      r0:
        value: 41.11
        note: &formula The paper's formula (5) is not a reproduction number; it is 1 at every infection-free equilibrium.
  - name: condition 1, after vaccination
    set: { v: 0.001131, beta: 0.41, gamma: 0.39, delta: 0.002 }
    published:
      r0:
        value: 1
        within: 0.005
        note: &exact Formula (5) gives exactly 1 whatever beta is. The margin is that of the two decimals of its other values.
  - name: condition 2, before vaccination
    set: { zeta: 0.007, q: 0.08, beta: 0.0977, gamma: 0.0596, delta: 0.003 }
    published:
      r0: { value: 4.87, note: *formula }
  - name: condition 2, after vaccination
    set: { v: 0.001131, zeta: 0.007, q: 0.08, beta: 0.0922, gamma: 0.0664, delta: 0.002 }
    published:
      r0: { value: 1, within: 0.005, note: *exact }
