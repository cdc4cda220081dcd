import type { Topic } from "./entry";

/** A study that is run once for each place. */
export const PLACES = {
  "about/place": { en: "{name}: {warning}", id: "{name}: {warning}" },
  "about/places": {
    en: "{name}: {warning} There is a warning like this for {names} too.",
    id: "{name}: {warning} Peringatan serupa juga ada untuk {names}.",
  },
  "places-failed": {
    en: "{count} {count:place has|places have} no result: {names}.",
    id: "{count} wilayah tidak memiliki hasil: {names}.",
  },
  "places-behind": {
    en: "The data goes to {day}, but ends earlier for {names}. Their results run on from their own last rows.",
    id: "Data tersedia sampai {day}, tetapi berakhir lebih awal untuk {names}. Hasilnya berlanjut dari baris terakhir masing-masing.",
  },
  "lost-rows/places": {
    en: "Since run {run:plain}, the source has lost data of {names}.",
    id: "Sejak simulasi {run:plain}, sumber kehilangan data untuk {names}.",
  },
  "loss/places": {
    en: "{count} of its {whole} places have lost rows or are gone ({names})",
    id: "{count} dari {whole} wilayahnya kehilangan baris atau tidak ada lagi ({names})",
  },
  "missing-key/counts": {
    en: ["say which column has the counts", "{advice}"],
    id: ["sebutkan kolom yang memuat jumlah kasus", "{advice}"],
  },
  "no-rows/place": {
    en: ["the table has no rows for this place", "Check that every table spells its name alike."],
    id: ["tabel tidak memiliki baris untuk wilayah ini", "Pastikan namanya dieja sama di setiap tabel."],
  },
  "no-place/sound": {
    en: ["no place can be run. For {name}, {fault}", "{fault:remedy}"],
    id: ["tidak ada wilayah yang dapat dijalankan. Untuk {name}, {fault}", "{fault:remedy}"],
  },
  "no-place/computed": {
    en: "No place could be computed. {name}: {failure}",
    id: "Tidak ada wilayah yang dapat dihitung. {name}: {failure}",
  },
  "limit/places": {
    en: [
      "{count} places pass the limit of {limit} in a run",
      'Name a column with fewer values, or keep some of the rows with "where".',
    ],
    id: [
      "{count} wilayah melampaui batas {limit} dalam satu simulasi",
      'Pilih kolom dengan nilai yang lebih sedikit, atau saring barisnya dengan "where".',
    ],
  },
  "not-found/place": {
    en: ['run {id:plain} has no place "{name}"', "{advice}"],
    id: ['simulasi {id:plain} tidak memiliki wilayah "{name}"', "{advice}"],
  },
  "advice/places": { en: "It has {names}.", id: "Wilayahnya: {names}." },
  "advice/no-places": {
    en: 'Only a study with "each" has places.',
    id: 'Hanya studi dengan "each" yang memiliki wilayah.',
  },
  "no-result/place": {
    en: ["{name} has no result in run {id:plain}", "{failure}"],
    id: ["{name} tidak memiliki hasil pada simulasi {id:plain}", "{failure}"],
  },
  "wrong-value/compared-places": {
    en: [
      'run {id:plain} has a result for each "{column}", so name the place to compare',
      'Write it after the id, as in "{example}".',
    ],
    id: [
      'simulasi {id:plain} memiliki hasil untuk setiap "{column}", jadi sebutkan wilayah yang akan dibandingkan',
      'Tulis namanya setelah nomor simulasi, misalnya "{example}".',
    ],
  },
  "no-result/places-left-out": {
    en: 'Run {id:plain} has a result for each "{column}", and is left out. Open one of its places to compare that.',
    id: 'Simulasi {id:plain} memiliki hasil untuk setiap "{column}", sehingga tidak disertakan. Buka salah satu wilayahnya untuk membandingkannya.',
  },
  "no-result/place-left-out": {
    en: 'Run {id:plain} has no result for "{name}", so that is left out.',
    id: 'Simulasi {id:plain} tidak memiliki hasil untuk "{name}", sehingga tidak disertakan.',
  },
  "unlike/places": {
    en: "These are different places, each with its own people and data, so differences are taken only within each place.",
    id: "Wilayahnya berbeda, masing-masing dengan penduduk dan datanya sendiri, sehingga selisih hanya dihitung di dalam tiap wilayah.",
  },
} as const satisfies Topic;
