import type { Topic } from "./entry";

/** Outcomes that set a scenario against the baseline, and the choice of a scenario or a cost by name. */
export const BASELINE = {
  "misplaced-measure/baseline": {
    en: [
      "baseline() cannot be used in {role}",
      'Only a study has a baseline scenario, so write this under a study\'s "outcomes".',
    ],
    id: [
      "baseline() tidak dapat dipakai dalam {role}",
      'Hanya studi yang memiliki skenario acuan, jadi tulis ini di bawah "outcomes" pada sebuah studi.',
    ],
  },
  "unknown-name/scenario": {
    en: ['the study has no scenario named "{name}"', "{advice}"],
    id: ['studi ini tidak memiliki skenario bernama "{name}"', "{advice}"],
  },
  "advice/scenarios": { en: "Its scenarios are {names}.", id: "Skenarionya adalah {names}." },
  "unknown-name/cost": {
    en: ['the cost "{name}" is not an outcome', "{advice}"],
    id: ['biaya "{name}" bukan sebuah luaran', "{advice}"],
  },
  "advice/outcomes": { en: "The outcomes are {names}.", id: "Luarannya adalah {names}." },
  "baseline-alone": {
    en: "The baseline is the study's only scenario, so in {names} it is set against itself. Put the scenario to compare with first, and this one after it.",
    id: "Skenario acuan adalah satu-satunya skenario studi ini, sehingga pada {names} ia dibandingkan dengan dirinya sendiri. Taruh skenario pembanding di urutan pertama, dan skenario ini sesudahnya.",
  },
  "baseline-alone/sensitivity": {
    en: 'The sensitivity is that of the baseline, which in {names} is set against itself. To explain what another scenario gains, name it with "scenario" under "sensitivity".',
    id: 'Sensitivitas ini dihitung untuk skenario acuan, yang pada {names} dibandingkan dengan dirinya sendiri. Untuk menjelaskan manfaat skenario lain, sebutkan namanya dengan "scenario" di bawah "sensitivity".',
  },
} as const satisfies Topic;
