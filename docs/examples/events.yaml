# yaml-language-server: $schema=../../schemas/study.schema.json
name: events
title: Campaign rounds, or restrictions that cases set off
model: seir.yaml
start: 2024-01-01
days: 365
scenarios:
  - name: baseline
  - name: monthly rounds
    changes:
      - { day: 20, every: 30, until: 200, move: { from: S, to: R, amount: 0.15 * S } }
  - name: restrictions
    changes:
      - { name: Schools closed, when: I > 20000, until: I < 5000, set: { beta: 0.2 * beta } }
  - name: four weeks at a time
    changes:
      - { name: Schools closed, when: I > 20000, for: 28, set: { beta: 0.2 * beta } }
