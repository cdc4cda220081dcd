name: shielding
model: lombok.yaml
scenarios:
  - name: as now
  - name: fewer contacts
    changes: [{ day: 30, set: { contacts: 0.7 * contacts } }]
  - name: shield the old
    changes: [{ day: 30, set: { "contacts[old]": [0.5, 2, 1] } }]
vary:
  "fatality[old]": { uniform: [0.03, 0.07] }
uncertainty: { samples: 100 }
