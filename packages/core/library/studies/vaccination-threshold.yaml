name: vaccination-threshold
title: The vaccination rate that brings R0 below 1
description: The paper's four vaccination rates. R0 falls below 1 between the second and the third.
model: sir-vaccination
days: 100

outcomes:
  r0: { value: r0(), label: R0 }

scenarios:
  - name: 10% a day
    published: { r0: 2.22 }
  - name: 30% a day
    set: { theta: 0.3 }
    published: { r0: 1.333 }
  - name: 60% a day
    set: { theta: 0.6 }
    published: { r0: 0.833 }
  - name: 90% a day
    set: { theta: 0.9 }
    published: { r0: 0.606 }
