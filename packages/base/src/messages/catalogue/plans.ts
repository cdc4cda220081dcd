import type { Topic } from "./entry";

/** The search for a best plan. */
export const PLANS = {
  "role/goal": { en: 'the aim of "{name}"', id: 'tujuan "{name}"' },
  "role/goal-condition": { en: 'the condition of "{name}"', id: 'syarat "{name}"' },
  "samples/optimise": { en: "plans that were tried", id: "rencana yang dicoba" },
  "duplicate-name/goal": {
    en: ['two entries of "optimise" are named "{name}"', "Give each its own name."],
    id: ['ada dua butir "optimise" yang bernama "{name}"', "Beri masing-masing nama sendiri."],
  },
  "wrong-value/goal-aim": {
    en: ['"{name}" needs one aim', 'Give either "minimise" or "maximise", such as minimise: deaths.'],
    id: [
      '"{name}" memerlukan satu tujuan',
      'Isi salah satu dari "minimise" atau "maximise", misalnya minimise: deaths.',
    ],
  },
  "wrong-value/goal-inputs": {
    en: [
      '"{name}" needs one kind of thing to choose',
      'Give either "order", with a ranking, or "adjust", with ranges such as nu: [0, 0.1].',
    ],
    id: [
      '"{name}" memerlukan satu jenis hal untuk dipilih',
      'Isi salah satu dari "order", dengan sebuah peringkat, atau "adjust", dengan rentang seperti nu: [0, 0.1].',
    ],
  },
  "wrong-value/goal-condition": {
    en: [
      'the condition of "{name}" is no inequality',
      'Write one such as peak <= 5000000, and join several with "and" or "or".',
    ],
    id: [
      'syarat "{name}" bukan pertidaksamaan',
      'Tulis misalnya peak <= 5000000, dan gabungkan beberapa syarat dengan "and" atau "or".',
    ],
  },
  "wrong-shape/ranking": {
    en: ["{name} has no members to put in order", 'Name a parameter that has "by", or move this one with "adjust".'],
    id: [
      "{name} tidak memiliki anggota untuk diurutkan",
      'Sebutkan parameter yang memiliki "by", atau ubah parameter ini dengan "adjust".',
    ],
  },
  "limit/goal-inputs": {
    en: ['"{name}" has {count} values to choose, and the limit is {limit}', "Use fewer and wider groups."],
    id: [
      '"{name}" memiliki {count} nilai untuk dipilih, sedangkan batasnya {limit}',
      "Gunakan kelompok yang lebih sedikit dan lebih lebar.",
    ],
  },
  "limit/orders": {
    en: [
      "{name} has {count} members, and every order can be tried of {limit} at most",
      'Leave out "method", and the orders are searched.',
    ],
    id: [
      "{name} memiliki {count} anggota, sedangkan semua urutan hanya dapat dicoba untuk paling banyak {limit} anggota",
      'Hapus "method", maka urutannya akan ditelusuri.',
    ],
  },
  "conflict/exhaustive-values": {
    en: ['"{name}" cannot try every value of a range', 'Leave out "method", or use "sweep" for a grid.'],
    id: [
      '"{name}" tidak dapat mencoba semua nilai dalam suatu rentang',
      'Hapus "method", atau pakai "sweep" untuk kisi.',
    ],
  },
  "conflict/optimise-sweep": {
    en: [
      '"optimise" finds a plan for one set of values, and a sweep has many',
      'Put the two in separate studies, or give each value a scenario and name it with "scenario".',
    ],
    id: [
      '"optimise" mencari rencana untuk satu kumpulan nilai, sedangkan sapuan punya banyak',
      'Taruh keduanya dalam studi terpisah, atau buat satu skenario untuk tiap nilai dan sebutkan dengan "scenario".',
    ],
  },
  "conflict/optimise-moving": {
    en: [
      '"optimise" cannot choose {name}, which the fit moves over time',
      "Multiply it in the model by another parameter, and choose that one.",
    ],
    id: [
      '"optimise" tidak dapat memilih {name}, karena pencocokan mengubahnya dari waktu ke waktu',
      "Kalikan dalam model dengan parameter lain, lalu pilih parameter itu.",
    ],
  },
  "no-plan": {
    en: '"{name:term}" has no answer: no plan that was tried keeps {keeping}.',
    id: '"{name:term}" tidak memiliki jawaban: tidak ada rencana yang dicoba yang memenuhi {keeping}.',
  },
  "no-plan/value": {
    en: '"{name:term}" has no answer: {objective} has no value for any plan that was tried.',
    id: '"{name:term}" tidak memiliki jawaban: {objective} tidak memiliki nilai pada semua rencana yang dicoba.',
  },
  "plan-on-edge": {
    en: '"{name:term}" kept {keeping} in the search, but only within the solver\'s error, and its outcomes here do not. Tighten the condition a little.',
    id: '"{name:term}" memenuhi {keeping} dalam penelusuran, tetapi hanya dalam batas galat penyelesai, dan luarannya di sini tidak memenuhinya. Perketat sedikit syaratnya.',
  },
  "sharing-better": {
    en: 'For "{name:term}", serving some members together does better than any order that was tried. The ranks [{ranks:plain}] give {value:4}, against {against:4}.',
    id: 'Untuk "{name:term}", melayani beberapa anggota sekaligus lebih baik daripada semua urutan yang dicoba. Peringkat [{ranks:plain}] menghasilkan {value:4}, dibandingkan {against:4}.',
  },
} as const satisfies Topic;
