name: boarding-school
title: Fitting the boarding-school influenza of 1978
description: Fourteen daily counts of boys in bed, fitted by least squares. The bands carry the fit's uncertainty.
source: Anonymous (1978), Influenza in a boarding school, British Medical Journal
model: school-influenza
step: 0.1

data: { dataset: boarding-school }
fit:
  observe:
    - { model: I, column: in bed }
  estimate:
    beta: [0.1, 5]
    gamma: [0.05, 2]

outcomes:
  reproduction: { value: r0(), label: R0 }
uncertainty: { samples: 512 }
