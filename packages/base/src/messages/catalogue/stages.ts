import type { Topic } from "./entry";

/** The stages of a study that take many solves: sweeps, targets, distributions and sensitivity. */
export const STAGES = {
  "role/sweep": { en: "the sweep of {name}", id: "sapuan {name}" },
  "wrong-value/sweep-repeats": {
    en: ["the sweep of {name} repeats a value", "List each once."],
    id: ["sapuan {name} memuat nilai yang berulang", "Tulis tiap nilai satu kali."],
  },
  "wrong-value/sweep-ends": {
    en: [
      "the sweep of {name} runs from {from:plain} to {to:plain}",
      "Its ends must differ, and on a log scale be above 0.",
    ],
    id: [
      "sapuan {name} berjalan dari {from:plain} sampai {to:plain}",
      "Kedua ujungnya harus berbeda, dan pada skala log harus di atas 0.",
    ],
  },
  "off-grid": {
    en: '"{key}" is worked out once, with the study\'s own {names}, and not at the points of the sweep. To have it at one of them, give that value with "set".',
    id: '"{key}" dihitung sekali, dengan {names} milik studi sendiri, bukan pada titik-titik sapuan. Untuk menghitungnya pada salah satu titik, berikan nilai itu dengan "set".',
  },
  "conflict/published-sweep": {
    en: ["a published figure belongs to one set of values, and a sweep has many", "Put the two in separate studies."],
    id: [
      "angka publikasi berlaku untuk satu kumpulan nilai, sedangkan sapuan punya banyak",
      "Taruh keduanya dalam studi yang terpisah.",
    ],
  },

  "role/target": { en: 'the target "{name}"', id: 'sasaran "{name}"' },
  "role/target-range": { en: 'the range of "{name}"', id: 'rentang "{name}"' },
  "wrong-value/target-range": {
    en: ["the range is empty", "Write [low, high]."],
    id: ["rentangnya kosong", "Tulis [bawah, atas]."],
  },
  "wrong-value/target-condition": {
    en: ['the target "{name}" is no inequality', "Write one such as peak <= 5000000."],
    id: ['sasaran "{name}" bukan pertidaksamaan', "Tulis misalnya peak <= 5000000."],
  },

  "role/distribution": { en: "the distribution of {name}", id: "sebaran {name}" },
  "form/uniform": { en: "[low, high], with low below high", id: "[bawah, atas], dengan bawah lebih kecil dari atas" },
  "form/loguniform": {
    en: "[low, high], with low above 0 and below high",
    id: "[bawah, atas], dengan bawah di atas 0 dan lebih kecil dari atas",
  },
  "form/normal": {
    en: "[mean, standard deviation], the second above 0",
    id: "[rerata, simpangan baku], yang kedua di atas 0",
  },
  "form/lognormal": {
    en: "[mean, standard deviation] of the logarithm, the second above 0",
    id: "[rerata, simpangan baku] dari logaritmanya, yang kedua di atas 0",
  },
  "form/triangular": { en: "[low, mode, high], in rising order", id: "[bawah, modus, atas], berurutan naik" },
  "wrong-value/distributions": {
    en: ["{name} has {count} distributions", "Give one of {kinds}."],
    id: ["{name} punya {count} sebaran", "Berikan salah satu dari {kinds}."],
  },
  "wrong-value/distribution": {
    en: ["{kind} cannot take [{parameters:plain}]", "Write {form}."],
    id: ["{kind} tidak dapat menerima [{parameters:plain}]", "Tulis {form}."],
  },
  "wrong-value/distribution-outside": {
    en: ["nearly all of this distribution is outside the range of {name}", "Write {form}."],
    id: ["hampir seluruh sebaran ini berada di luar rentang {name}", "Tulis {form}."],
  },
  "wrong-value/swept-and-varied": {
    en: ["{name} is both swept and varied", "Keep one of the two."],
    id: ['{name} ada di "sweep" sekaligus di "vary"', "Pilih salah satunya."],
  },
  "truncated/distribution": {
    en: "{cut:percent} of the distribution of {name} is outside its range, and is cut off.",
    id: "{cut:percent} dari sebaran {name} berada di luar rentangnya, sehingga dipotong.",
  },
  "missing-key/vary": {
    en: ['"{key}" has nothing to vary', 'Add "vary", with a distribution for each uncertain input.'],
    id: [
      '"{key}" tidak punya masukan untuk divariasikan',
      'Tambahkan "vary", dengan satu sebaran untuk tiap masukan yang tidak pasti.',
    ],
  },
  "unused-vary": {
    en: '"vary" has no effect without "uncertainty" or "sensitivity".',
    id: '"vary" tidak berpengaruh tanpa "uncertainty" atau "sensitivity".',
  },
  "vary-replaces-fit": {
    en: 'The bands and intervals draw {names} from "vary", and not from the fit. Leave it out of "vary" to have the fit\'s uncertainty.',
    id: 'Pita dan selang mengambil {names} dari "vary", bukan dari hasil pencocokan. Hapus dari "vary" untuk memakai ketidakpastian hasil pencocokan.',
  },

  "missing-key/outcome": {
    en: ['"sensitivity" has no outcome to explain', 'Add one under "outcomes".'],
    id: ['"sensitivity" tidak punya luaran untuk dijelaskan', 'Tambahkan satu di bawah "outcomes".'],
  },
} as const satisfies Topic;
