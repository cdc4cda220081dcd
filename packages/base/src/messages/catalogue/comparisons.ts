import type { Topic } from "./entry";

/** Stored runs set side by side, and a run set against its repeat. */
export const COMPARISONS = {
  "not-found/scenario": {
    en: [
      "there is no scenario {key} in these runs",
      "Write a run's id, a point and the scenario's place from 0, such as {example}.",
    ],
    id: [
      "tidak ada skenario {key} pada simulasi-simulasi ini",
      "Tulis nomor simulasi, titik, lalu urutan skenario mulai dari 0, misalnya {example}.",
    ],
  },
  "wrong-value/baseline": {
    en: ["the baseline {key} is not among those picked", "Pick it too."],
    id: ["acuan {key} tidak termasuk yang dipilih", "Pilih juga skenario itu."],
  },

  "about/run": { en: "Run {id:plain}: {warning}", id: "Simulasi {id:plain}: {warning}" },
  "unlike/models": {
    en: "These runs use different models, so not every difference is due to a scenario.",
    id: "Simulasi-simulasi ini memakai model yang berbeda, sehingga tidak semua selisih disebabkan skenario.",
  },
  "unlike/data": {
    en: "These runs read different data: {sources}. A difference between them may be one of place, and not due to a scenario.",
    id: "Simulasi-simulasi ini membaca data yang berbeda: {sources}. Selisihnya bisa jadi karena wilayahnya berbeda, bukan karena skenario.",
  },
  "unlike/starts": {
    en: "These runs begin on different dates. Each counts days from its own start, and differences are between dates.",
    id: "Simulasi ini dimulai pada tanggal berbeda. Masing-masing menghitung hari dari awalnya sendiri, dan selisih dihitung antartanggal.",
  },
  "unlike/spans": {
    en: "These runs do not cover the same days, so not every difference is due to a scenario.",
    id: "Simulasi-simulasi ini tidak mencakup hari-hari yang sama, sehingga tidak semua selisih disebabkan skenario.",
  },

  "engine-corrected": {
    en: "The numbers differ from run {id:plain}, because the engine was corrected between versions {was} and {is}. Rely on these. Run {id:plain} stays as it was stored.",
    id: "Angkanya berbeda dari simulasi {id:plain}, karena mesin hitung telah dikoreksi antara versi {was} dan {is}. Pakailah angka yang ini. Simulasi {id:plain} tetap seperti saat disimpan.",
  },
} as const satisfies Topic;
