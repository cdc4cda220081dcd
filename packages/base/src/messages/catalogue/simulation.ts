import type { Topic } from "./entry";

/** What a simulation's options can get wrong, and what a solve can run into. */
export const SIMULATION = {
  "role/last-day": { en: "the last day", id: "hari terakhir" },
  "role/change-day": { en: "the day of a change", id: "hari suatu perubahan" },
  "role/change-end": { en: "the end of a change", id: "akhir suatu perubahan" },

  "date/start": {
    en: ['"{start}" is not a date', "Write it as YYYY-MM-DD."],
    id: ['"{start}" bukan tanggal', "Tulis dalam bentuk YYYY-MM-DD."],
  },
  "date/past-calendar": {
    en: ["day {day:plain} is past the calendar", 'Leave out "start".'],
    id: ["hari ke-{day} melampaui kalender", 'Hapus "start".'],
  },
  "wrong-value/last-day": {
    en: ["the last day is {day:plain}", "It must come after day 0."],
    id: ["hari terakhir bernilai {day}", "Hari terakhir harus sesudah hari ke-0."],
  },
  "limit/output-points": {
    en: [
      "{days:plain} days in steps of {step:plain} pass the limit of {limit} output points",
      "Take a longer step or fewer days.",
    ],
    id: [
      "{days} hari dengan langkah {step} melampaui batas {limit} titik keluaran",
      "Perpanjang langkahnya atau kurangi jumlah harinya.",
    ],
  },
  "duplicate-name/series": {
    en: ['duplicate name "{name}": the model has it already', "Rename the series."],
    id: ['nama "{name}" ganda: model sudah memakainya', "Ganti nama deretnya."],
  },
  "unknown-function/count-alone": {
    en: [
      "new() cannot stand alone in {role}",
      "It varies by day, so say which value you mean: peak(new(x)), final(new(x)) or total(new(x)).",
    ],
    id: [
      "new() tidak dapat berdiri sendiri dalam {role}",
      "Nilainya berubah dari hari ke hari, jadi sebutkan yang Anda maksud: peak(new(x)), final(new(x)), atau total(new(x)).",
    ],
  },

  "wrong-value/change-before-start": {
    en: [
      "day {day:plain} is before the start",
      'Give a day from 0 on, or use "set" for a value that holds from the start.',
    ],
    id: [
      "hari {day} jatuh sebelum awal simulasi",
      'Berikan hari ke-0 atau sesudahnya, atau gunakan "set" untuk nilai yang berlaku sejak awal.',
    ],
  },
  "wrong-value/change-ends-early": {
    en: [
      "the change ends on day {until:plain} but starts on day {day:plain}",
      '"until" is the day on which it ends, not its length.',
    ],
    id: [
      "perubahan ini berakhir pada hari ke-{until}, padahal baru dimulai pada hari ke-{day}",
      '"until" adalah hari berakhirnya, bukan lamanya.',
    ],
  },
  "out-of-range/changed": {
    en: ["with the change on day {day:plain}, {fault}", "{fault:remedy}"],
    id: ["dengan perubahan pada hari ke-{day}, {fault}", "{fault:remedy}"],
  },
  "not-finite/changed": {
    en: ["with the change on day {day:plain}, {fault}", "{fault:remedy}"],
    id: ["dengan perubahan pada hari ke-{day}, {fault}", "{fault:remedy}"],
  },
  "late-change": {
    en: "The change on day {day:plain} has no effect: the last day is {days:plain}.",
    id: "Perubahan pada hari ke-{day} tidak berpengaruh: hari terakhir adalah hari ke-{days}.",
  },

  "outside-simulation": {
    en: "{measure} has no value: the days run from {first:plain} to {days:plain}.",
    id: "{measure} tidak memiliki nilai: simulasi berjalan dari hari ke-{first} sampai ke-{days}.",
  },
  wavering: {
    en: "{measure} is unreliable: from about day {day:4} the series is too close to the level for the solver to tell which is greater.",
    id: "{measure} tidak dapat diandalkan: sejak sekitar hari ke-{day:4}, deretnya terlalu dekat dengan ambang sehingga tidak dapat dipastikan mana yang lebih besar.",
  },
  "peak-at-end": {
    en: "{series} is still rising on the last day, or has only levelled off, so that day is no true peak.",
    id: "{series} masih naik pada hari terakhir, atau hanya mendatar, jadi hari itu bukan puncak yang sebenarnya.",
  },
  "put-off": {
    en: "The number infected is still rising on the last day, so the outcomes leave out the rest of that outbreak. Cases that are only put off go uncounted, which may make it look better beside the baseline than it is: run the study for longer.",
    id: "Jumlah yang terinfeksi masih naik pada hari terakhir, sehingga luaran belum mencakup sisa wabah itu. Kasus yang hanya tertunda tidak terhitung, jadi perbandingannya dengan skenario acuan bisa tampak lebih baik daripada sebenarnya: perpanjang masa studi.",
  },
  negative: {
    en: "{name} goes negative on day {day:plain} and falls to {lowest:3}. A flow out of it does not stop when it is empty, or a fixed step is too long. Its values are left as computed.",
    id: "{name} menjadi negatif pada hari ke-{day} dan turun hingga {lowest:3}. Ada aliran keluar yang tidak berhenti saat kompartemen itu kosong, atau langkah tetapnya terlalu panjang. Nilainya dibiarkan sesuai hasil hitungan.",
  },
  sliding: {
    en: "From about day {day:4} a condition holds the state on its own threshold. There the two branches are blended in the proportion that keeps it on the threshold.",
    id: "Sejak sekitar hari ke-{day:4}, sebuah syarat menahan keadaan tepat pada ambangnya. Di sana kedua cabangnya dipadukan dengan perbandingan yang menjaga keadaan tetap pada ambang itu.",
  },

  "rate/unnamed": { en: "the rate of {flow}, {rate},", id: "laju {flow}, yaitu {rate}," },
  "rate/named": { en: "the rate of {name} ({flow}), {rate},", id: "laju {name} ({flow}), yaitu {rate}," },
  "not-finite/rate-undefined": {
    en: "On day {day:plain} {rate} is not a number (NaN). Look for 0 / 0, or a root, power or logarithm of a negative value.",
    id: "Pada hari ke-{day}, {rate} bukan bilangan (NaN). Periksa apakah ada 0 / 0, atau akar, pangkat, atau logaritma dari nilai negatif.",
  },
  "not-finite/rate-divided": {
    en: "On day {day:plain} {rate} is not a number (NaN). It divides by {divisor}, which is 0. If that is a group with nobody in it, write a division such as I / N as I / max(N, 1e-9).",
    id: "Pada hari ke-{day}, {rate} bukan bilangan (NaN). Laju itu dibagi dengan {divisor}, yang bernilai 0. Jika itu kelompok yang kosong, tulis pembagian seperti I / N sebagai I / max(N, 1e-9).",
  },
  "not-finite/rate-infinite": {
    en: "On day {day:plain} {rate} is infinite. Look for a division by zero or a logarithm of zero.",
    id: "Pada hari ke-{day}, {rate} bernilai tak hingga. Periksa apakah ada pembagian dengan nol atau logaritma dari nol.",
  },
  stalled: {
    en: "On day {day:plain} the steps became too short to finish; {rate} is the largest. Check that rate, or loosen rtol.",
    id: "Pada hari ke-{day}, langkah menjadi terlalu pendek untuk menuntaskan simulasi; {rate} adalah yang terbesar. Periksa laju itu, atau longgarkan rtol.",
  },
  "stalled/explicit": {
    en: 'On day {day:plain} the steps became too short to finish; {rate} is the largest. The model may be stiff: use the solver "auto" or "stiff".',
    id: 'Pada hari ke-{day}, langkah menjadi terlalu pendek untuk menuntaskan simulasi; {rate} adalah yang terbesar. Model ini mungkin kaku (stiff): gunakan solver "auto" atau "stiff".',
  },
  "blow-up": {
    en: "The solution blows up on day {day:plain}: {rate} grows without bound. Check its sign and its divisors.",
    id: "Solusi meledak pada hari ke-{day}: {rate} tumbuh tanpa batas. Periksa tanda dan pembaginya.",
  },
  "blow-up/fixed-step": {
    en: 'The solution blows up on day {day:plain}: {rate} grows without bound. The step may be too long for {solver}: shorten it, or use the solver "auto".',
    id: 'Solusi meledak pada hari ke-{day}: {rate} tumbuh tanpa batas. Langkahnya mungkin terlalu panjang untuk {solver}: perpendek, atau gunakan solver "auto".',
  },
  "too-many-switches": {
    en: "A condition on time flips too often to follow, from day {day:plain}. Replace it with its average effect.",
    id: "Sebuah syarat waktu terlalu sering berganti untuk diikuti, mulai hari ke-{day}. Gantilah dengan efek rata-ratanya.",
  },
  "too-many-switches/overlapping": {
    en: "Too many changes are under way at once to follow, from day {day:plain}. Shorten the ramps, or let the parameter follow a column of data.",
    id: "Terlalu banyak perubahan yang berlangsung bersamaan untuk diikuti, mulai hari ke-{day}. Perpendek masa peralihannya, atau buat parameter itu mengikuti sebuah kolom data.",
  },
} as const satisfies Topic;
