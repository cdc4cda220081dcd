name: vaccination-rates
title: Faster first doses, second doses or boosters
description: Each of Indonesia's three dose rates is raised ten and a hundred times, with the other two left as they are.
model: staged-vaccination
days: 500
start: 2023-05-02

series:
  I/R: { value: I / R, label: Infected per recovered }
  I/D: { value: I / D, label: Infected per death }

# The paper reads its peaks off charts and gives them as "about", so each is allowed a tenth either way.
scenarios:
  - name: baseline
    published:
      peak: { value: 17500000, within: 10%, note: Read from Figure 12. }
      peakDay: { value: 110, within: 10%, note: Read from Figures 3 and 15. }
  - name: first doses ×10
    set: { gamma1: 0.008 }
    published:
      peak: { value: 7000000, within: 10%, note: Read from Figure 12. }
      peakDay: { value: 150, within: 10%, note: Read from Figure 12. }
  - name: first doses ×100
    set: { gamma1: 0.08 }
  - name: second doses ×10
    set: { gamma2: 0.009 }
    published:
      peak: { value: 15500000, within: 10%, note: Read from Figure 15. }
      peakDay: { value: 110, within: 10%, note: Read from Figure 15. }
  - name: second doses ×100
    set: { gamma2: 0.09 }
    published:
      peak: { value: 12500000, within: 10%, note: Read from Figure 15. }
      peakDay: { value: 115, within: 10%, note: Read from Figure 15. }
  - name: boosters ×10
    set: { gamma3: 0.004 }
  - name: boosters ×100
    set: { gamma3: 0.04 }
