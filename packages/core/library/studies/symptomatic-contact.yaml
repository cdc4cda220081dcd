name: symptomatic-contact
title: Less contact with people who have symptoms
description: The contact rate with symptoms, to which R0 is most sensitive, is cut by 30% and by 60%.
model: sveir
days: 1000

outcomes:
  r0: { value: r0(), label: R0 }

scenarios:
  - name: baseline
    published:
      r0:
        {
          value: 1.83757,
          note: "Table 4. theta1 + theta2 was inferred from it, so this is a calibration and not a check.",
        }
      elasticity to alpha1:
        {
          of: elasticity(alpha1),
          value: 0.008163,
          within: 0.000001,
          note: &table3 "Table 3. It cuts some values short at six decimals, so the margin is one unit of the last.",
        }
      elasticity to alpha2: { of: elasticity(alpha2), value: 0.990446, within: 0.000001, note: *table3 }
      elasticity to nu: { of: elasticity(nu), value: -0.028165, within: 0.000001, note: *table3 }
      elasticity to beta: { of: elasticity(beta), value: 0.051288, within: 0.000001, note: *table3 }
      elasticity to gamma1: { of: elasticity(gamma1), value: -0.018664, within: 0.000001, note: *table3 }
      elasticity to gamma2: { of: elasticity(gamma2), value: 0.012179, within: 0.000001, note: *table3 }
      elasticity to omega1: { of: elasticity(omega1), value: 0.000011, within: 0.000001, note: *table3 }
      elasticity to omega2: { of: elasticity(omega2), value: 0.001379, within: 0.000001, note: *table3 }
  - name: 30% less contact
    set: { alpha2: 0.051135 }
    published:
      r0: { value: 1.29157, note: "Table 4, which prints this rate cut short as 0.05113." }
  - name: 60% less contact
    set: { alpha2: 0.02922 }
    published:
      r0: { value: 0.74556, note: Table 4. }
  - name: deadlier disease
    set: { mu1: 0.087 }
    published:
      r0: { value: 0.96555, note: The paper's case of R0 below 1. }
