# yaml-language-server: $schema=../../schemas/study.schema.json
name: campaign
title: A vaccination campaign or restrictions
model: seir.yaml
start: 2024-01-01
days: 2024-09-01
set: { I0: 50 }
series: { share: I / N }
outcomes:
  strain: { value: "days_above(I, 50000)", label: Time over capacity, unit: days }
scenarios:
  - name: baseline
  - name: five times the doses
    set: { nu: 5 * nu }
  - name: restrictions
    changes:
      - { day: 2024-02-01, until: 2024-05-01, over: 7, set: { beta: 0.5 * beta } }
