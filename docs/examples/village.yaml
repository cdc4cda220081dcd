name: village
model: school-influenza
days: 90
set: { N: 500, I0: 1, beta: 0.8 }
stochastic: { runs: 400 }
outcomes:
  outbreak: total(incidence) > 20
scenarios:
  - name: as now
  - name: closed at ten cases
    changes:
      - { when: I >= 10, for: 14, set: { beta: 0.4 * beta } }
