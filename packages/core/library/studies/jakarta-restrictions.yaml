name: jakarta-restrictions
title: Stricter distancing in Jakarta from 10 April 2020
description: On day 39 the restrictions leave the effectiveness of distancing at 0.6, or raise it a little.
model: social-distancing
days: 300
start: 2020-03-02

outcomes:
  re: { value: r0(39), label: R0 from day 39 }

scenarios:
  - name: no change
    published:
      re: { value: 1.658, note: "With beta 1.4e-6 and mu 3.78e-5. The printed 1.4e-5 and 3.78e-4 give 1.6615." }
      peak:
        {
          value: 27300,
          within: 10%,
          note: &calibrated "Read from a figure. S and Sr were fitted to it, so this is a calibration and not a check.",
        }
      peakDay: { value: 86, within: 10%, note: *calibrated }
  - name: distancing 65% effective
    changes:
      - { day: 39, set: { p: 0.65 } }
  - name: distancing 66.2% effective
    changes:
      - { day: 39, set: { p: 0.662 } }
    published:
      re: { value: 1.40, within: 0.005, note: Printed to two decimals. }
      peak: { value: 9000, within: 10%, note: *calibrated }
      peakDay: { value: 105, within: 10%, note: *calibrated }
  - name: distancing 68% effective
    changes:
      - { day: 39, set: { p: 0.68 } }
