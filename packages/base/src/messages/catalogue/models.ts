import type { Topic } from "./entry";

const NOT_FINITE = {
  en: "Look for a division by zero, or a root or logarithm of a negative number.",
  id: "Cari pembagian dengan nol, atau akar atau logaritma dari bilangan negatif.",
} as const;
const ENDS = {
  en: 'Give it a "from", a "to" or both, and make them differ.',
  id: 'Isi "from", "to", atau keduanya, dengan kompartemen yang berbeda.',
} as const;

/** What a model, or a value that is set in it, can get wrong. */
export const MODELS = {
  "flow/between": { en: "{from} -> {to}", id: "{from} -> {to}" },
  "flow/into": { en: "the flow into {to}", id: "aliran masuk ke {to}" },
  "flow/out-of": { en: "the flow out of {from}", id: "aliran keluar dari {from}" },

  "role/rate": { en: "the rate of {flow}", id: "laju {flow}" },
  "role/equation": { en: "the equation of {name}", id: "persamaan {name}" },
  "role/new-infections": { en: '"newInfections"', id: '"newInfections"' },
  "role/initial": { en: "the initial value of {name}", id: "nilai awal {name}" },
  "role/parameter": { en: "the value of {name}", id: "nilai {name}" },
  "role/parameter-range": { en: "the range of {name}", id: "rentang {name}" },
  "role/new-value": { en: "the new value of {name}", id: "nilai baru {name}" },
  "role/definitions": { en: "the definition of {name}", id: "definisi {name}" },
  "role/series": { en: "the series {name}", id: "deret {name}" },
  "role/outcomes": { en: "the outcome {name}", id: "luaran {name}" },

  "empty/model": {
    en: ["the model has no compartments", "Add one."],
    id: ["model ini tidak memiliki kompartemen", "Tambahkan setidaknya satu."],
  },
  "limit/compartments": {
    en: ["{count} compartments pass the limit of {limit}", "Merge some of them."],
    id: ["{count} kompartemen melampaui batas {limit}", "Gabungkan sebagian."],
  },
  "conflict/flows-and-equations": {
    en: ['the model has both "flows" and "equations"', "Keep one of the two."],
    id: ['model ini memiliki "flows" sekaligus "equations"', "Pertahankan salah satunya saja."],
  },
  "missing-key/flows-or-equations": {
    en: ['the model has neither "flows" nor "equations"', "Add one of the two."],
    id: ['model ini tidak memiliki "flows" maupun "equations"', "Tambahkan salah satunya."],
  },
  "conflict/new-infections": {
    en: [
      '"newInfections" names terms of equations, and this model has flows',
      'Put "infection: true" or "infection: false" on the flows.',
    ],
    id: [
      '"newInfections" menyebut suku-suku persamaan, sedangkan model ini memakai aliran',
      'Beri "infection: true" atau "infection: false" pada alirannya.',
    ],
  },
  "unknown-term": {
    en: ["no infected compartment gains {term}", "Copy the term as it is added in the equation of {names}."],
    id: [
      "tidak ada kompartemen terinfeksi yang menerima {term}",
      "Salin suku itu sebagaimana ditambahkan dalam persamaan {names}.",
    ],
  },
  "unknown-term/none-infected": {
    en: ["no infected compartment gains {term}", 'Mark the compartment that gains it "infected: true".'],
    id: [
      "tidak ada kompartemen terinfeksi yang menerima {term}",
      'Tandai kompartemen yang menerimanya dengan "infected: true".',
    ],
  },
  "missing-equation": {
    en: ["{name} has no equation", 'Add one, or write "{name}: 0" if it never changes.'],
    id: ["{name} tidak memiliki persamaan", 'Tambahkan, atau tulis "{name}: 0" jika nilainya tidak pernah berubah.'],
  },

  "duplicate-name/model": {
    en: ['duplicate name "{name}": it is already one of the {section}', "Rename one of the two."],
    id: ['nama "{name}" dipakai dua kali: nama itu sudah ada di {section}', "Ganti nama salah satunya."],
  },
  "reserved-name/time": {
    en: ['"{name}" is the time in days, and cannot name anything else', "Choose another name."],
    id: ['"{name}" adalah waktu dalam hari, dan tidak dapat menamai hal lain', "Pilih nama lain."],
  },
  "bad-name": {
    en: [
      '"{name}" cannot be a name',
      'A name starts with a letter, has only letters, digits and _, and is not "and", "or" or "not".',
    ],
    id: [
      '"{name}" tidak dapat dijadikan nama',
      'Nama diawali huruf, hanya memuat huruf, angka, dan _, serta bukan "and", "or", atau "not".',
    ],
  },
  "unknown-name/compartment": {
    en: ['unknown compartment "{name}"', "{advice}"],
    id: ['kompartemen "{name}" tidak dikenal', "{advice}"],
  },
  "unknown-name/in-model": {
    en: ['unknown name "{name}" in {model}', "{advice}"],
    id: ['nama "{name}" tidak dikenal dalam {model}', "{advice}"],
  },
  "misplaced-name/set-derived": {
    en: ['"{name}" is worked out from other values, and cannot be set here', "Set a parameter that it depends on."],
    id: [
      '"{name}" dihitung dari nilai-nilai lain, dan tidak dapat diatur di sini',
      "Atur parameter yang menentukannya.",
    ],
  },
  "misplaced-name/set-compartment": {
    en: [
      '"{name}" is a compartment, and cannot be set here',
      'Set a parameter that it depends on. To add or take people on a day, give a change a "move".',
    ],
    id: [
      '"{name}" adalah kompartemen, dan tidak dapat diatur di sini',
      'Atur parameter yang menentukannya. Untuk menambah atau mengambil orang pada suatu hari, gunakan "move" dalam perubahan.',
    ],
  },
  "advice/model-compartments": { en: "The compartments are {names}.", id: "Kompartemen yang ada: {names}." },
  "advice/model-names": { en: "It has {names}.", id: "Yang ada: {names}." },
  "advice/move-to-definitions": {
    en: 'Give a finite number or, to work {name} out from other values, move it to "definitions".',
    id: 'Isi dengan angka berhingga, atau pindahkan {name} ke "definitions" untuk menghitungnya dari nilai lain.',
  },
  "advice/which-value": {
    en: "It varies by day, so say which value you mean: peak({name}), final({name}) or total({name}).",
    id: "Nilainya berubah tiap hari, jadi sebutkan yang Anda maksud: peak({name}), final({name}), atau total({name}).",
  },

  "bad-flow/no-ends": { en: ["the flow has no ends", ENDS.en], id: ["aliran ini tidak berujung pangkal", ENDS.id] },
  "bad-flow/to-itself": {
    en: ["the flow goes from {name} to itself", ENDS.en],
    id: ["aliran ini berasal dari {name} dan kembali ke {name}", ENDS.id],
  },
  "bad-flow/infects-nobody": {
    en: [
      "{flow} is marked as an infection but enters no infected compartment",
      'Mark the compartment that it enters "infected: true".',
    ],
    id: [
      "{flow} ditandai sebagai infeksi, tetapi tidak masuk ke kompartemen terinfeksi",
      'Tandai kompartemen tujuannya dengan "infected: true".',
    ],
  },

  "out-of-range/parameter": {
    en: ["{name} is {value:plain}, outside its range [{least:plain}, {most:plain}]", "It must be {bounds}."],
    id: ["{name} bernilai {value:plain}, di luar rentangnya [{least:plain}, {most:plain}]", "Nilainya harus {bounds}."],
  },
  "bounds/least": { en: "at least {least:plain}", id: "paling sedikit {least:plain}" },
  "bounds/most": { en: "at most {most:plain}", id: "paling banyak {most:plain}" },
  "bounds/both": {
    en: "at least {least:plain} and at most {most:plain}",
    id: "paling sedikit {least:plain} dan paling banyak {most:plain}",
  },
  "negative-initial": {
    en: ["the initial value of {name} is negative ({value:plain})", "A compartment starts at 0 or more."],
    id: ["nilai awal {name} negatif ({value:plain})", "Kompartemen harus dimulai dari 0 atau lebih."],
  },
  "not-finite/value": {
    en: ["{subject} is {value}", NOT_FINITE.en],
    id: ["{subject} bernilai {value}", NOT_FINITE.id],
  },

  "unpaired-infection": {
    en: 'No other equation loses {term}, which {to} gains, so R0 counts it as new infections. If it is not, check the equations, or list the terms that are under "newInfections".',
    id: 'Tidak ada persamaan lain yang kehilangan {term}, yang diterima {to}, sehingga R0 menghitungnya sebagai infeksi baru. Jika bukan, periksa persamaannya, atau daftarkan suku-suku infeksi baru di "newInfections".',
  },
  "doubtful-pairing": {
    en: "A fraction of {term} was read as people leaving {from} for another compartment, so {to} only counts them. If that fraction is no people, such as a pathogen that is shed, write the model with flows.",
    id: "Sebagian dari {term} dibaca sebagai orang yang meninggalkan {from} menuju kompartemen lain, sehingga {to} hanya mencatat jumlahnya. Jika bagian itu bukan orang, misalnya patogen yang dilepaskan, tulis model dengan flows.",
  },
} as const satisfies Topic;
