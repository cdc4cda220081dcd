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
