name: least-doses
model: staged-vaccination
outcomes:
  averted: { value: baseline(deaths) - deaths, label: Deaths averted }
optimise:
  - name: least effort
    minimise: doses
    adjust: { gamma1: [0, 0.1], gamma2: [0, 0.1] }
    keeping: peak <= 5000000
