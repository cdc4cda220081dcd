import type { Topic } from "./entry";

/** A study's data, fit and scenarios, and the size of its run. */
export const STUDIES = {
  // These say what another message is about, and take its code.
  "about/table": { en: "{name}: {warning}", id: "{name}: {warning}" },
  "about/file": { en: ["{file}: {fault}", "{fault:remedy}"], id: ["{file}: {fault}", "{fault:remedy}"] },
  "about/fault": { en: "{fault}. {fault:remedy}", id: "{fault}. {fault:remedy}" },
  "about/scenario": { en: 'Scenario "{name:term}": {failure}', id: 'Skenario "{name:term}": {failure}' },
  "about/scenarios": { en: "In {names}: {warning}", id: "Pada {names}: {warning}" },
  "about/quoted": { en: '"{name:term}"', id: '"{name:term}"' },
  "about/alike": {
    en: "{warning} There are {count} more warnings like this.",
    id: "{warning} Ada {count} peringatan lain yang serupa.",
  },

  "advice/study-model": {
    en: 'Give a name from "wabah models list" or, in a file, a path relative to it.',
    id: 'Berikan nama dari "wabah models list" atau, di dalam berkas, jalur yang relatif terhadap berkas itu.',
  },
  "not-found/contents": {
    en: ['the contents of "{name}" were not given', "Pass them among the tables."],
    id: ['isi "{name}" tidak diberikan', "Sertakan isinya di antara tabel-tabel."],
  },
  "missing-key/table-place": {
    en: ["a table needs one place to come from", 'Give one of "file", "url" and "dataset".'],
    id: ["tabel memerlukan satu sumber", 'Berikan salah satu dari "file", "url", dan "dataset".'],
  },
  "conflict/table-place": {
    en: ["a table needs one place to come from", 'Give one of "file", "url" and "dataset".'],
    id: ["tabel hanya boleh punya satu sumber", 'Berikan salah satu saja dari "file", "url", dan "dataset".'],
  },
  "missing-key/data": {
    en: ['"{key}" has no data', 'Add "data", with a file, a url or a dataset.'],
    id: ['"{key}" belum punya data', 'Tambahkan "data", berisi file, url, atau dataset.'],
  },
  "no-rows/after-first": {
    en: ["the data ends on {day}, with no row after day 0", "It needs at least one later row with a value."],
    id: [
      "data berakhir pada {day}, tanpa baris sesudah hari ke-0",
      "Perlu sedikitnya satu baris berisi nilai sesudahnya.",
    ],
  },
  "no-rows/after-start": {
    en: ["the data ends on {day}, with no row after day 0", 'Check "start" against the dates of the data.'],
    id: ["data berakhir pada {day}, tanpa baris sesudah hari ke-0", 'Cocokkan "start" dengan tanggal pada data.'],
  },
  "conflict/follows": {
    en: ["{name} follows a column of the data", "Multiply it by another parameter in the model, and move that one."],
    id: ["{name} mengikuti kolom data", "Kalikan dengan parameter lain di dalam model, lalu ubah parameter itu."],
  },
  "conflict/frozen": {
    en: [
      "an input is worked out once, and cannot follow {name}, which this study moves",
      "Use {name} in the model's own rate instead.",
    ],
    id: [
      "masukan dihitung satu kali saja, sehingga tidak dapat mengikuti {name} yang diubah oleh studi ini",
      "Pakailah {name} langsung pada laju di dalam model.",
    ],
  },

  "first-period-only": {
    en: "Moving {name} moves it only until its next fitted period. The later values are named {later}.",
    id: "Mengubah {name} hanya berpengaruh sampai periode pencocokan berikutnya. Nilai-nilai sesudahnya bernama {later}.",
  },
  "short-span": {
    en: 'The scenarios end on day {days:plain}, but the fit uses the data up to day {last:plain}. To fit less of it, give the data a "to".',
    id: 'Skenario berakhir pada hari ke-{days:plain}, tetapi pencocokan memakai data sampai hari ke-{last:plain}. Untuk memakai data yang lebih pendek, beri data itu "to".',
  },

  "duplicate-name/scenario": {
    en: ['duplicate name "{name}" among the scenarios', "Rename one of the two."],
    id: ['nama "{name}" dipakai oleh dua skenario', "Ganti nama salah satunya."],
  },
  "overridden-input": {
    en: 'Scenario "{scenario:term}" sets {name} outright, so it does not move there. To scale it, write "{name}: 2 * {name}".',
    id: 'Skenario "{scenario:term}" menetapkan {name} secara langsung, sehingga nilainya tidak ikut berubah di sana. Untuk melipatkannya, tulis "{name}: 2 * {name}".',
  },
  "role/published": { en: "a published figure", id: "angka publikasi" },
  "role/published-value": { en: "the published {name}", id: "nilai publikasi {name}" },
  "role/margin": { en: "the margin of {name}", id: "toleransi {name}" },
  "wrong-value/margin": {
    en: ["the margin is negative", "Give 0 or more."],
    id: ["toleransinya negatif", "Berikan 0 atau lebih."],
  },

  "limit/scenarios": {
    en: ["{count} scenarios pass the limit of {limit} in a run", "Take fewer, or split the study."],
    id: ["{count} skenario melampaui batas {limit} dalam satu simulasi", "Kurangi jumlahnya, atau pecah studinya."],
  },
  "limit/solves": {
    en: ["{count} solves pass the limit of {limit} in a run", "Take fewer samples."],
    id: ["{count} penyelesaian melampaui batas {limit} dalam satu simulasi", "Kurangi jumlah sampel."],
  },
  "limit/stored-points": {
    en: ["the curves pass the limit of {limit} stored points in a run", "Take a longer step, or split the study."],
    id: [
      "kurva melampaui batas {limit} titik tersimpan dalam satu simulasi",
      "Perbesar langkah waktu, atau pecah studinya.",
    ],
  },
} as const satisfies Topic;
