import type { Topic } from "./entry";

/** A table's dates and periods. */
export const TABLE_TIMES = {
  "no-dates": {
    en: [
      "no dated rows of numbers were found",
      'A table needs dates, weeks, months or years down a column or across its header, or day numbers under "day". If its column has another name, give it as dateColumn (--date-column).',
    ],
    id: [
      "tidak ditemukan baris angka yang bertanggal",
      'Tabel memerlukan tanggal, minggu, bulan, atau tahun dalam satu kolom atau pada judul kolomnya, atau nomor hari di bawah "hari". Jika nama kolomnya lain, sebutkan dengan dateColumn (--date-column).',
    ],
  },
  "no-rows/undated": {
    en: ["none of the chosen rows has a date", "Check where (--where)."],
    id: ["tidak satu pun baris yang dipilih memiliki tanggal", "Periksa where (--where)."],
  },
  "no-rows/between": {
    en: ['no row lies between "from" and "to"', "The rows run from {first} to {last}."],
    id: ['tidak ada baris di antara "from" dan "to"', "Barisnya mulai dari {first} sampai {last}."],
  },
  "undated-rows/totals": {
    en: "Rows with numbers but no date, such as totals, are left out: line {lines}.",
    id: "Baris yang berisi angka tetapi tanpa tanggal, seperti jumlah, tidak disertakan: baris {lines}.",
  },
  "gap/one": { en: "There is a gap, with no row for {dates}.", id: "Ada satu celah, tanpa baris untuk {dates}." },
  "gap/several": {
    en: "There are {count} gaps, with no row for {dates}.",
    id: "Ada {count} celah, tanpa baris untuk {dates}.",
  },

  "date/cell": { en: ['"{text}" is not a date', "Correct it."], id: ['"{text}" bukan tanggal', "Perbaiki isinya."] },
  "date/cell-in-year": {
    en: ['"{text}" is not a date', "Correct it, or check year (--year)."],
    id: ['"{text}" bukan tanggal', "Perbaiki isinya, atau periksa year (--year)."],
  },
  "date/cell-in-order": {
    en: ['"{text}" is not a date when read {order}', "Correct it, or change dateFormat (--date-format)."],
    id: ['"{text}" bukan tanggal jika dibaca dengan {order}', "Perbaiki isinya, atau ubah dateFormat (--date-format)."],
  },
  "date/row": {
    en: ['"{text}" is not a date', "Correct it, or remove its row."],
    id: ['"{text}" bukan tanggal', "Perbaiki isinya, atau hapus barisnya."],
  },
  "date/day-number": {
    en: ['"{text}" is not a day number', "Correct it."],
    id: ['"{text}" bukan nomor hari', "Perbaiki isinya."],
  },
  "date/range": {
    en: ['"{text}" is not a range of dates', "Write its first day and then its last."],
    id: ['"{text}" bukan rentang tanggal', "Tulis hari pertamanya, lalu hari terakhirnya."],
  },
  "date/period": {
    en: ['"{text}" is not a {unit}', "They are numbered from 1 to {most}. Correct it, or remove it."],
    id: ['"{text}" bukan nomor {unit}', "Nomornya dari 1 sampai {most}. Perbaiki atau hapus."],
  },
  "date/week-of-month": {
    en: [
      'weeks such as "{text}" are counted within the month of the title, so their days are not known',
      "Number them through the year, or write each as a range such as 3-9 Mar 2024.",
    ],
    id: [
      'minggu seperti "{text}" dihitung di dalam bulan pada judul, sehingga tanggalnya tidak diketahui',
      "Beri nomor minggu dalam tahun, atau tulis sebagai rentang seperti 3-9 Mar 2024.",
    ],
  },
  "date/season": {
    en: [
      '"{text}" is a season, and does not say when it begins',
      "Write each row's first and last date, as 2019-07-01/2020-06-30.",
    ],
    id: [
      '"{text}" adalah musim yang tidak jelas kapan mulainya',
      "Tulis tanggal pertama dan terakhir setiap baris, seperti 2019-07-01/2020-06-30.",
    ],
  },
  "date/bound": {
    en: ['"{text}" cannot bound the rows', "Write a date as YYYY-MM-DD."],
    id: ['"{text}" tidak dapat menjadi batas baris', "Tulis tanggal sebagai YYYY-MM-DD."],
  },
  "date/bound-day": {
    en: ['"{text}" cannot bound the rows', "Write a day number."],
    id: ['"{text}" tidak dapat menjadi batas baris', "Tulis nomor hari."],
  },
  "wrong-value/date-format": {
    en: ['"{format}" is not a date format', "Write dmy, mdy or ymd, or one such as DD/MM/YYYY."],
    id: ['"{format}" bukan format tanggal', "Tulis dmy, mdy, atau ymd, atau format seperti DD/MM/YYYY."],
  },

  "date-order/dmy": { en: "day first", id: "hari di depan" },
  "date-order/mdy": { en: "month first", id: "bulan di depan" },
  "date-order/ymd": { en: "year first", id: "tahun di depan" },
  "ambiguous-dates/day": {
    en: [
      'the order of the parts in dates such as "{text}" is ambiguous',
      "They could be day first or month first. Set dateFormat (--date-format) to dmy or mdy.",
    ],
    id: [
      'urutan bagian pada tanggal seperti "{text}" bermakna ganda',
      "Bisa hari di depan, bisa bulan di depan. Atur dateFormat (--date-format) ke dmy atau mdy.",
    ],
  },
  "ambiguous-dates/year": {
    en: [
      'the order of the parts in dates such as "{text}" is ambiguous',
      "They could begin with the year. Set dateFormat (--date-format) to ymd, dmy or mdy.",
    ],
    id: [
      'urutan bagian pada tanggal seperti "{text}" bermakna ganda',
      "Bisa jadi tahunnya di depan. Atur dateFormat (--date-format) ke ymd, dmy, atau mdy.",
    ],
  },
  "ambiguous-dates/guessed": {
    en: 'Dates such as "{text}" were read {order}, as only that keeps the rows in order. If that is wrong, set dateFormat (--date-format).',
    id: 'Tanggal seperti "{text}" dibaca dengan {order}, karena hanya begitu barisnya berurutan. Jika keliru, atur dateFormat (--date-format).',
  },
  "mixed-dates/mended": {
    en: 'The order of day and month changes within the column: "{text}" on line {line:plain} fits its neighbours only as {date}. {count} such dates were swapped, which puts every row in order. To read them all one way, set dateFormat (--date-format).',
    id: 'Urutan hari dan bulan berubah di dalam kolom: "{text}" pada baris {line:plain} hanya cocok dengan tetangganya sebagai {date}. {count} tanggal seperti itu ditukar, sehingga semua baris berurutan. Untuk membaca semuanya dengan satu cara, atur dateFormat (--date-format).',
  },
  "mixed-dates/obeyed": {
    en: 'The order of day and month changes within the column: "{text}" on line {line:plain} fits its neighbours only as {date}. All were read {order} as asked, which puts {count} on the wrong day. Leave out dateFormat (--date-format) to have them mended.',
    id: 'Urutan hari dan bulan berubah di dalam kolom: "{text}" pada baris {line:plain} hanya cocok dengan tetangganya sebagai {date}. Semua dibaca dengan {order} sesuai permintaan, sehingga {count} jatuh pada hari yang salah. Hilangkan dateFormat (--date-format) agar diperbaiki.',
  },
  "mixed-dates/unmended": {
    en: [
      "the order of day and month changes within the column, as in {texts:quoted}",
      "No dateFormat (--date-format) fits them all. Write them one way, such as YYYY-MM-DD.",
    ],
    id: [
      "urutan hari dan bulan berubah di dalam kolom, seperti pada {texts:quoted}",
      "Tidak ada dateFormat (--date-format) yang cocok untuk semuanya. Tulis dengan satu cara, misalnya YYYY-MM-DD.",
    ],
  },
  "time-zone": {
    en: "The timestamps all fall on midnight in {zone}, and are read as dates there. In UTC each is a day earlier.",
    id: "Semua cap waktu jatuh pada tengah malam {zone}, dan dibaca sebagai tanggal di zona itu. Dalam UTC masing-masing sehari lebih awal.",
  },

  "no-year/dates": {
    en: ['the dates, such as "{text}", have no year', "Give the year of the earliest as year (--year)."],
    id: [
      'tanggalnya, seperti "{text}", tidak memiliki tahun',
      "Sebutkan tahun dari yang paling awal dengan year (--year).",
    ],
  },
  "no-year/periods": {
    en: ['the periods, such as "{text}", have no year', "Give the year of the earliest as year (--year)."],
    id: [
      'periodenya, seperti "{text}", tidak memiliki tahun',
      "Sebutkan tahun dari yang paling awal dengan year (--year).",
    ],
  },
  "no-year/titles": {
    en: [
      'times such as "{text}" have no year, and the titles ({years}) do not settle it',
      "Give the year of the earliest as year (--year).",
    ],
    id: [
      'waktu seperti "{text}" tidak memiliki tahun, dan judulnya ({years}) tidak memastikannya',
      "Sebutkan tahun dari yang paling awal dengan year (--year).",
    ],
  },
  "unclear-period": {
    en: ['it is unclear what period "{text}" is', "Set period (--period) to {options}."],
    id: ['tidak jelas periode apa yang dimaksud "{text}"', "Atur period (--period) ke {options}."],
  },
  "unclear-period/not-days": {
    en: [
      'the numbers in "{name}", such as {text}, are neither days nor whole periods',
      "Give each row a date or a whole period. If they are days after all, set period (--period) to day.",
    ],
    id: [
      'angka di "{name}", seperti {text}, bukan hari dan bukan periode utuh',
      "Beri setiap baris tanggal atau periode utuh. Jika ternyata nomor hari, atur period (--period) ke day.",
    ],
  },
  "unclear-period/days": {
    en: 'The numbers in "{name}" were read as days. If they are weeks or months, set period (--period).',
    id: 'Angka di "{name}" dibaca sebagai hari. Jika itu minggu atau bulan, atur period (--period).',
  },
  "unclear-weeks": {
    en: [
      'weeks such as "{text}" could begin on Monday or on Sunday',
      "Set weeks (--weeks) to iso for Monday to Sunday, or to sunday for Sunday to Saturday, as in SKDR, MMWR and Brazil's SE.",
    ],
    id: [
      'minggu seperti "{text}" bisa dimulai hari Senin atau hari Minggu',
      "Atur weeks (--weeks) ke iso untuk Senin sampai Minggu, atau ke sunday untuk Minggu sampai Sabtu, seperti pada SKDR, MMWR, dan SE Brasil.",
    ],
  },
  "unclear-weeks/iso": {
    en: "The weeks run from Monday to Sunday. For Sunday to Saturday, as in SKDR, set weeks (--weeks) to sunday.",
    id: "Setiap minggu dihitung dari Senin sampai Minggu. Untuk Minggu sampai Sabtu, seperti pada SKDR, atur weeks (--weeks) ke sunday.",
  },
  "week-53": {
    en: "There is no week 53 in {years} ({rule}). Any count in it goes into the next year's week 1, which ends on {dates}. If the weeks follow the other rule, set weeks (--weeks).",
    id: "Tidak ada minggu ke-53 pada {years} ({rule}). Jika ada kasusnya, itu masuk ke minggu ke-1 tahun berikutnya, yang berakhir pada {dates}. Jika minggunya mengikuti aturan lain, atur weeks (--weeks).",
  },
  "time-zone/written": {
    en: 'The timestamps, such as "{text}", are read as the dates that they show, but all fall on midnight in Indonesia. If they were entered there, each row is a day early: export them in local time.',
    id: 'Stempel waktu, misalnya "{text}", dibaca sesuai tanggal yang tertulis, padahal semuanya jatuh pada tengah malam di Indonesia. Jika dicatat di Indonesia, setiap baris terlalu awal satu hari: ekspor dengan waktu setempat.',
  },
  "other-weeks": {
    en: "By their dates the rows are {period}, so they cannot be {asked}, as weeks (--weeks) asks. Check dated (--dated). To move each row to the week that has most of its days, add sum (--sum) and set period (--period) to week.",
    id: "Menurut tanggalnya, barisnya {period}, sehingga tidak mungkin {asked}, seperti yang diminta weeks (--weeks). Periksa dated (--dated). Untuk memindahkan setiap baris ke minggu yang memuat sebagian besar harinya, tambahkan sum (--sum) dan atur period (--period) ke week.",
  },
  "dated-end": {
    en: "Each date, such as {date}, was read as the last day of its row's period ({period}), but looks like the first. If it is, set dated (--dated) to start.",
    id: "Setiap tanggal, seperti {date}, dibaca sebagai hari terakhir periode barisnya ({period}), tetapi tampak seperti hari pertama. Jika benar begitu, atur dated (--dated) ke start.",
  },
  "uneven-periods": {
    en: "Most rows cover a {unit}, but those that end on {dates} cover more. Choose one kind with where (--where).",
    id: "Sebagian besar baris mencakup satu {unit}, tetapi yang berakhir pada {dates} mencakup lebih lama. Pilih satu jenis dengan where (--where).",
  },
  "incomplete-period": {
    en: "The last period, which ends on {date}, is not complete, so its counts may yet rise.",
    id: "Periode terakhir, yang berakhir pada {date}, belum lengkap, sehingga jumlahnya masih dapat naik.",
  },
  "future-periods": {
    en: "The periods from {date} on have not begun and have only zeros, so they are left out.",
    id: "Periode mulai {date} belum berjalan dan hanya berisi nol, sehingga tidak disertakan.",
  },
} as const satisfies Topic;
