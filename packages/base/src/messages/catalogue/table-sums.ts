import type { Topic } from "./entry";

/** Rows that are added up, and lists of cases that are counted. */
export const TABLE_SUMS = {
  "conflict/sum-and-count": {
    en: [
      "sum and count cannot both be used",
      "Use sum (--sum) for a table of counts, and count (--count) for a list with one row a case.",
    ],
    id: [
      "sum dan count tidak dapat dipakai bersamaan",
      "Gunakan sum (--sum) untuk tabel jumlah, dan count (--count) untuk daftar dengan satu baris per kasus.",
    ],
  },
  "period/uneven": { en: "of uneven length", id: "tidak sama panjang" },
  "period/needs-sum": {
    en: ["the rows are {own}, and several fall in one {unit}", "Add them up with sum (--sum)."],
    id: ["barisnya {own}, dan beberapa jatuh dalam satu {unit}", "Jumlahkan dengan sum (--sum)."],
  },
  "period/shorter": {
    en: ["the rows are {own}, and cannot be divided by {unit}", "Leave out period (--period), or choose a longer one."],
    id: [
      "barisnya {own}, dan tidak dapat dipecah per {unit}",
      "Hilangkan period (--period), atau pilih yang lebih panjang.",
    ],
  },
  "period/undated": {
    en: [
      "the table has day numbers, which fall in no week or month of the calendar",
      "Leave out period (--period), or give the rows dates.",
    ],
    id: [
      "tabel ini berisi nomor hari, yang tidak termasuk minggu atau bulan kalender mana pun",
      "Hilangkan period (--period), atau beri barisnya tanggal.",
    ],
  },
  "unknown-column/by-time": {
    en: ['"{name}" holds the times, or nothing', "Give by (--by) a column of places, ages or other groups."],
    id: ['"{name}" berisi waktu, atau kosong', "Isi by (--by) dengan kolom tempat, umur, atau kelompok lain."],
  },
  "limit/by": {
    en: [
      '"{name}" has {count} values, and at most {most} can have columns of their own',
      "Choose another column for by (--by), or fewer rows with where (--where).",
    ],
    id: [
      '"{name}" memiliki {count} nilai, padahal paling banyak {most} yang dapat diberi kolom sendiri',
      "Pilih kolom lain untuk by (--by), atau kurangi barisnya dengan where (--where).",
    ],
  },

  "total-rows/left-out": {
    en: "The rows of {labels:quoted} are totals or means of other rows, and would count them twice, so they are left out of the sum (line {lines}). To read a total alone, choose it with where (--where).",
    id: "Baris {labels:quoted} adalah jumlah atau rata-rata dari baris lain dan akan membuatnya terhitung dua kali, sehingga tidak ikut dijumlahkan (baris {lines}). Untuk membaca jumlah itu saja, pilih dengan where (--where).",
  },
  "total-rows/no-place": {
    en: "The rows of {labels:quoted} sum up other rows, so they are not listed among them. To read a total alone, choose it with where (--where) in place of each (--each).",
    id: "Baris {labels:quoted} merangkum baris lain, sehingga tidak ikut didaftar. Untuk membaca jumlah itu saja, pilih dengan where (--where) sebagai ganti each (--each).",
  },
  "total-rows/listed": {
    en: "The rows of {labels:quoted} are the sum of other rows, or close to it, but are listed as a place. If they are totals, pass over them when you compare the places.",
    id: "Baris {labels:quoted} sama dengan atau mendekati jumlah baris lain, tetapi tetap didaftar sebagai wilayah. Jika memang jumlah, abaikan baris itu saat membandingkan wilayah.",
  },
  "total-rows/counted": {
    en: "The rows of {labels:quoted} may be totals of other rows, but were added to them (line {lines}). If they are totals, cases are counted twice: choose rows with where (--where).",
    id: "Baris {labels:quoted} mungkin merupakan jumlah dari baris lain, tetapi ikut dijumlahkan (baris {lines}). Jika memang jumlah, kasus terhitung dua kali: pilih barisnya dengan where (--where).",
  },
  "several-tables/added": {
    en: "The rows below the title on line {lines} were added to those above it. If they count something else, give each table a sheet or a file of its own.",
    id: "Baris di bawah judul pada baris {lines} dijumlahkan dengan baris di atasnya. Jika yang dihitung berbeda, beri setiap tabel lembar atau berkasnya sendiri.",
  },
  "missing-places": {
    en: 'The sums of {periods} of the {all} periods lack some of "{name}", and so may be too low. {count} {count:is|are} missing at times: {examples}.',
    id: 'Jumlah pada {periods} dari {all} periode tidak mencakup semua "{name}", sehingga mungkin terlalu rendah. Ada {count} yang kadang tidak tercatat: {examples}.',
  },
  "missing-parts": {
    en: 'In "{name}", some of the cells that were added up are missing, so the sums for {dates} may be too low.',
    id: 'Di "{name}", sebagian sel yang dijumlahkan kosong, sehingga jumlah untuk {dates} mungkin terlalu rendah.',
  },
  "repeated-rows/added": {
    en: "Some rows are copies of others, and were added all the same: line {lines}.",
    id: "Beberapa baris merupakan salinan baris lain, dan tetap ikut dijumlahkan: baris {lines}.",
  },
  "repeated-rows/differing": {
    en: "Some rows have the period and labels of an earlier row, and were added to it: line {lines}. If they are corrections, delete the rows that they replace.",
    id: "Beberapa baris memiliki periode dan label yang sama dengan baris sebelumnya, dan ikut dijumlahkan: baris {lines}. Jika itu ralat, hapus baris yang digantikannya.",
  },
  "unplaced-rows/rows": {
    en: 'Some rows have numbers but nothing in "{name}", and are left out: line {lines}. If they belong to the row above, fill that cell in.',
    id: 'Beberapa baris berisi angka tetapi "{name}"-nya kosong, sehingga tidak disertakan: baris {lines}. Jika baris itu mengikuti baris di atasnya, isi sel tersebut.',
  },
  "unplaced-rows/cases": {
    en: '{count} {count:case has|cases have} nothing in "{name}", and {count:is|are} counted in no place.',
    id: '{count} kasus tidak memiliki isian "{name}", sehingga tidak dihitung di wilayah mana pun.',
  },
  "partial-periods": {
    en: "The periods that end on {dates} lack rows for some of their days, so their sums may be too low.",
    id: "Periode yang berakhir pada {dates} tidak memiliki baris untuk sebagian harinya, sehingga jumlahnya mungkin terlalu rendah.",
  },
  straddling: {
    en: "Some rows lie partly in one {unit} and partly in the next. Each is counted whole, in the one that has most of its days.",
    id: "Beberapa baris sebagian berada dalam satu {unit} dan sebagian dalam {unit} berikutnya. Masing-masing dihitung utuh pada {unit} yang memuat sebagian besar harinya.",
  },
  "not-additive/ratio": {
    en: '"{name}" looks like a rate or a mean, so its sum means nothing.',
    id: '"{name}" tampak seperti laju atau rata-rata, sehingga jumlahnya tidak bermakna.',
  },
  "not-additive/stock": {
    en: '"{name}" looks like the number who are ill at a time, so its sum over time counts the same people again and again.',
    id: '"{name}" tampak seperti jumlah orang yang sedang sakit, sehingga penjumlahannya dari waktu ke waktu menghitung orang yang sama berulang kali.',
  },
  "not-additive/people": {
    en: '"{name}" is the same on several rows of one place and period, so those people are counted once.',
    id: '"{name}" sama pada beberapa baris untuk satu wilayah dan periode, sehingga penduduk itu dihitung sekali.',
  },
  "not-additive/constant": {
    en: '"{name}" hardly ever changes, and its repeats were added up. If it is a population, that counts the same people again and again: give it the heading "Population".',
    id: '"{name}" hampir tidak pernah berubah, dan angkanya yang berulang ikut dijumlahkan. Jika itu jumlah penduduk, orang yang sama terhitung berulang kali: beri kolomnya judul "Penduduk".',
  },
  "not-additive/cumulative": {
    en: '"{name}" looks cumulative. If it is, its sum over time counts each case many times: put "cumulative" in its heading.',
    id: '"{name}" tampak kumulatif. Jika benar, penjumlahannya dari waktu ke waktu menghitung setiap kasus berkali-kali: tuliskan "kumulatif" pada judul kolomnya.',
  },
  "not-additive/running": {
    en: '"{name}" looks like a running total, so each period has its last value and not a sum. If its rows are new counts, that is far too low: add them up in the file itself.',
    id: '"{name}" tampak kumulatif, sehingga setiap periode memakai nilai terakhirnya, bukan jumlahnya. Jika barisnya berisi jumlah baru, angka itu jauh terlalu rendah: jumlahkan langsung di berkasnya.',
  },

  "case-list": {
    en: [
      "this is a list with one row for each case, and only its counts can be read or stored",
      "Count its rows with count (--count). If the rows are not people, rename the columns of names and details.",
    ],
    id: [
      "ini daftar dengan satu baris per kasus, dan hanya jumlahnya yang dapat dibaca atau disimpan",
      "Hitung barisnya dengan count (--count). Jika barisnya bukan orang, ganti judul kolom nama dan identitasnya.",
    ],
  },
  "several-dates": {
    en: [
      "the list has several columns of dates",
      "Choose the one to count by with dateColumn (--date-column): {names:quoted}.",
    ],
    id: [
      "daftar ini memiliki beberapa kolom tanggal",
      "Pilih yang menjadi dasar hitungan dengan dateColumn (--date-column): {names:quoted}.",
    ],
  },
  "personal-column": {
    en: [
      '"{name}" could tell who a patient is, so cases are not chosen or split by it',
      "Use a column of places, age groups or the like.",
    ],
    id: [
      '"{name}" dapat mengungkap identitas pasien, sehingga kasus tidak dipilih atau dipilah menurut kolom itu',
      "Gunakan kolom tempat, kelompok umur, atau sejenisnya.",
    ],
  },
  "unknown-column/not-kept": {
    en: [
      'the counts of this list were not stored by "{name}"',
      "Add the list again, with that column in by (--by) or where (--where).",
    ],
    id: [
      'jumlah dari daftar ini tidak disimpan menurut "{name}"',
      "Tambahkan lagi daftarnya, dengan kolom itu pada by (--by) atau where (--where).",
    ],
  },
  "no-rows/no-case-dated": {
    en: [
      'no case has a usable date in "{name}"',
      "Choose another column with dateColumn (--date-column), or check dateFormat (--date-format).",
    ],
    id: [
      'tidak ada kasus dengan tanggal yang dapat dipakai di "{name}"',
      "Pilih kolom lain dengan dateColumn (--date-column), atau periksa dateFormat (--date-format).",
    ],
  },
  "undated-rows/cases": {
    en: '{count} of the {all} cases {count:has|have} no usable date in "{name}", and {count:is|are} left out.',
    id: '{count} dari {all} kasus tidak memiliki tanggal yang dapat dipakai di "{name}", dan tidak disertakan.',
  },
  "undated-rows/cases-at": {
    en: '{count} of the {all} cases {count:has|have} no usable date in "{name}", and {count:is|are} left out, as on line {lines}.',
    id: '{count} dari {all} kasus tidak memiliki tanggal yang dapat dipakai di "{name}", dan tidak disertakan, misalnya pada baris {lines}.',
  },
  "mixed-dates/cases": {
    en: "A spreadsheet seems to have swapped day and month in the dates up to the 12th, and they were swapped back. Check a few.",
    id: "Aplikasi lembar kerja tampaknya menukar hari dan bulan pada tanggal 1 sampai 12, dan tanggal itu ditukar kembali. Periksalah beberapa.",
  },
  "no-year/cases": {
    en: "The dates have no year, and all were taken to be in {year:plain}.",
    id: "Tanggalnya tidak memiliki tahun, dan semuanya dianggap berada pada {year:plain}.",
  },
  "stray-dates": {
    en: "A few cases lie far from all the others, on {dates}. If their dates are mistyped, correct them, or set from (--from) and to (--to).",
    id: "Beberapa kasus terpisah jauh dari yang lain, pada {dates}. Jika tanggalnya salah ketik, perbaiki, atau atur from (--from) dan to (--to).",
  },
  "counted-counts": {
    en: 'Each row was counted as one case, although "{name}" looks like a number of cases. To add that up, use sum (--sum) in place of count.',
    id: 'Setiap baris dihitung sebagai satu kasus, padahal "{name}" tampak seperti jumlah kasus. Untuk menjumlahkannya, gunakan sum (--sum) sebagai ganti count.',
  },
  "cases-not-kept": {
    en: "The sheets {names:quoted} list people, and were not stored.",
    id: "Lembar {names:quoted} berisi daftar orang, dan tidak disimpan.",
  },
} as const satisfies Topic;
