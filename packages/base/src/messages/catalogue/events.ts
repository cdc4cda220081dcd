import type { Topic } from "./entry";

/** Rounds, moves and triggers. */
export const EVENTS = {
  "role/change-every": { en: "the days between rounds", id: "selang hari antarputaran" },
  "role/change-for": { en: "the length of a change", id: "lama suatu perubahan" },
  "role/change-when": { en: "the condition that starts a change", id: "syarat dimulainya suatu perubahan" },
  "role/change-until": { en: "what ends a change", id: "syarat berakhirnya suatu perubahan" },
  "role/move-amount": { en: "the amount of a move", id: "jumlah suatu perpindahan" },
  "advice/change-days": {
    en: 'Days are numbers, dates or formulas of parameters. To wait for a level, use "when".',
    id: 'Hari berupa angka, tanggal, atau rumus dari parameter. Untuk menunggu suatu ambang, gunakan "when".',
  },
  "advice/new-elsewhere": {
    en: "Only a series, an outcome or an observation can count with new(). Here, write a flow's name alone, which is its people per day.",
    id: "Hanya deret, luaran, atau pengamatan yang dapat menghitung dengan new(). Di sini, tulis nama alirannya saja, yang berarti orang per hari.",
  },
  "change/named": { en: 'the change "{name}"', id: 'perubahan "{name}"' },
  "change/on-day": { en: "the change on day {day}", id: "perubahan pada hari {day}" },
  "change/rounds": { en: "the round that repeats from day {day}", id: "putaran yang berulang sejak hari {day}" },
  "change/trigger": { en: 'the trigger "{when}"', id: 'pemicu "{when}"' },

  "missing-key/change-day": {
    en: ['a change needs "day" or "when"', 'Give the day on which it starts, or a condition such as "when: I > 100".'],
    id: ['perubahan memerlukan "day" atau "when"', 'Berikan hari mulainya, atau syarat seperti "when: I > 100".'],
  },
  "missing-key/change-effect": {
    en: ['a change needs "set" or "move"', "Give new values for parameters, or the people to move."],
    id: ['perubahan memerlukan "set" atau "move"', "Berikan nilai baru untuk parameter, atau orang yang dipindahkan."],
  },
  "conflict/change-with-when": {
    en: [
      '"{key}" does not go with "when"',
      'To wait for a day as well, write "when: t >= 30 and ...". To repeat while the condition holds, use "for".',
    ],
    id: [
      '"{key}" tidak dapat dipakai bersama "when"',
      'Untuk menunggu suatu hari juga, tulis "when: t >= 30 and ...". Untuk mengulang selama syaratnya terpenuhi, gunakan "for".',
    ],
  },
  "conflict/change-without-set": {
    en: [
      '"{key}" has nothing to act on, since a move takes no time',
      'Leave it out. To spread a move over days, repeat it with "every".',
    ],
    id: [
      '"{key}" tidak berpengaruh, karena perpindahan terjadi seketika',
      'Hapus kunci itu. Untuk membagi perpindahan ke beberapa hari, ulangi dengan "every".',
    ],
  },
  "wrong-value/no-condition": {
    en: ['"{key}" is {text}, which is no condition', "Compare two things, as in I > 20000."],
    id: ['"{key}" berisi {text}, yang bukan suatu syarat', "Bandingkan dua hal, misalnya I > 20000."],
  },
  "wrong-value/change-length": {
    en: ['"{key}" is {value} days', "It must be more than 0."],
    id: ['"{key}" bernilai {value} hari', "Nilainya harus lebih dari 0."],
  },
  "wrong-value/change-length-date": {
    en: ['"{key}" is the date {date}, where a number of days is needed', 'To end on a date, use "until".'],
    id: [
      '"{key}" berisi tanggal {date}, padahal yang diperlukan adalah jumlah hari',
      'Untuk berakhir pada suatu tanggal, gunakan "until".',
    ],
  },
  "wrong-value/change-timing": {
    en: ['"{key}" comes to {value} in {change}', "A day must be 0 or later, and a length more than 0."],
    id: ['"{key}" menjadi {value} dalam {change}', "Hari harus 0 atau sesudahnya, dan lamanya harus lebih dari 0."],
  },
  "limit/rounds": {
    en: [
      "{change} comes every {every} days, which passes the limit of {limit} rounds",
      "Space them out, or write what goes on all the time as a flow.",
    ],
    id: [
      "{change} terjadi setiap {every} hari, sehingga melampaui batas {limit} putaran",
      "Perpanjang selangnya, atau tulis yang berlangsung terus-menerus sebagai aliran.",
    ],
  },
  "wrong-value/event-in-past": {
    en: [
      "{change} starts on day {day}, before the data ends on day {earliest}",
      'A scenario cannot alter the past. Give a day from "last" on.',
    ],
    id: [
      "{change} dimulai pada hari ke-{day}, sebelum data berakhir pada hari ke-{earliest}",
      'Skenario tidak dapat mengubah masa lalu. Berikan hari mulai dari "last".',
    ],
  },
  "conflict/drift-event": {
    en: [
      "{change} reads or sets the state, which a forecast cannot follow through the data",
      "Put it in a scenario, where it acts from the last day of data. Give what has already happened by its days.",
    ],
    id: [
      "{change} membaca atau mengatur keadaan, yang tidak dapat diikuti prakiraan sepanjang data",
      "Pindahkan ke sebuah skenario, yang berlaku sejak hari terakhir data. Untuk yang sudah terjadi, sebutkan harinya.",
    ],
  },
  "conflict/euler-event": {
    en: [
      'the method "euler" solves nothing, and so cannot follow {change}',
      "Use another method, such as least-squares.",
    ],
    id: [
      'metode "euler" tidak menyelesaikan persamaan, sehingga tidak dapat mengikuti {change}',
      "Gunakan metode lain, misalnya least-squares.",
    ],
  },
  "wrong-value/move-ends": {
    en: ["this move takes nobody anywhere", 'Give "from", "to", or two different compartments for them.'],
    id: [
      "perpindahan ini tidak memindahkan siapa pun",
      'Isi "from", "to", atau keduanya dengan kompartemen yang berbeda.',
    ],
  },
  "wrong-value/move-amount": {
    en: ["the amount of a move is {value}", 'Give 0 or more. To move people the other way, swap "from" and "to".'],
    id: ["jumlah perpindahan bernilai {value}", 'Berikan 0 atau lebih. Untuk arah sebaliknya, tukar "from" dan "to".'],
  },

  "unsupported/export-order": {
    en: [
      "SBML's events cannot put the changes to {name} in order, since they end or ramp up, and any may come first",
      "Write each as a multiple, such as 0.5 * {name}, or export the model as YAML.",
    ],
    id: [
      "peristiwa SBML tidak dapat mengurutkan perubahan pada {name}, karena perubahan itu berakhir atau bertahap dan urutannya belum pasti",
      "Tulis masing-masing sebagai kelipatan, misalnya 0.5 * {name}, atau ekspor modelnya sebagai YAML.",
    ],
  },
  "unsupported/export-rounds": {
    en: [
      "SBML's events cannot pile up the rounds that change {name}",
      'End each with "for" before the next, or export the model as YAML.',
    ],
    id: [
      "peristiwa SBML tidak dapat menumpuk putaran yang mengubah {name}",
      'Akhiri masing-masing dengan "for" sebelum yang berikutnya, atau ekspor modelnya sebagai YAML.',
    ],
  },
  "unsupported/export-rt": {
    en: ["a trigger reads Rt, which SBML lacks", "Write its formula as a definition, or export the model as YAML."],
    id: [
      "sebuah pemicu membaca Rt, yang tidak ada dalam SBML",
      "Tulis rumusnya sebagai definisi, atau ekspor modelnya sebagai YAML.",
    ],
  },
  "event-coincidence": {
    en: "Events read {names} as they are carried out, and others set that. Any that fire at the very same instant all read the values from before it, where SBML would take them in turn.",
    id: "Ada peristiwa yang membaca {names} saat dijalankan, dan peristiwa lain mengubahnya. Bila terjadi tepat bersamaan, semuanya membaca nilai sebelum saat itu, sedangkan SBML menjalankannya bergiliran.",
  },
  "own-changes": {
    en: "The model has {count} {count:change|changes} of its own. Its analysis is of the equations before any change, so a simulation may go otherwise.",
    id: "Model ini memiliki {count} perubahan sendiri. Analisisnya memakai persamaan sebelum perubahan apa pun, sehingga hasil simulasinya dapat berbeda.",
  },
  "instant-condition/trigger": {
    en: '"{condition}" holds for an instant at most, so a change may never start or end on it. Compare with >= or <= instead.',
    id: '"{condition}" paling lama hanya berlaku sesaat, sehingga perubahan mungkin tidak pernah dimulai atau berakhir karenanya. Bandingkan dengan >= atau <=.',
  },
  "move-repeated": {
    en: 'A move\'s amount of {amount} is for each of the {count} members of {groups} in {name}, and so comes to {total} in all. Pick one member, as in "{example}", or give the amount those groups to share it out.',
    id: 'Jumlah perpindahan {amount} berlaku untuk masing-masing dari {count} anggota {groups} pada {name}, sehingga seluruhnya menjadi {total}. Pilih satu anggota, misalnya "{example}", atau berikan kelompok itu pada jumlahnya agar terbagi.',
  },
  "flow-repeated": {
    en: 'A flow\'s rate of {amount} is for each of the {count} members of {groups} in {name}, and so comes to {total} a day in all. Pick one member, as in "{example}", or give the rate those groups to share it out.',
    id: 'Laju aliran {amount} berlaku untuk masing-masing dari {count} anggota {groups} pada {name}, sehingga seluruhnya menjadi {total} per hari. Pilih satu anggota, misalnya "{example}", atau berikan kelompok itu pada lajunya agar terbagi.',
  },
  "move-cut": {
    en: "On day {day:6}, {change} asks for {asked:6} from {name}, which has only {made:6}. Those were moved, and no more. It falls short {count} {count:time|times}.",
    id: "Pada hari ke-{day:6}, {change} meminta {asked:6} dari {name}, yang hanya berisi {made:6}. Hanya sejumlah itu yang dipindahkan. Kekurangan ini terjadi {count} kali.",
  },
  "move-cut/negative": {
    en: "On day {day:6}, the amount in {change} comes to {asked:6}, so nobody was moved. That happens {count} {count:time|times}.",
    id: "Pada hari ke-{day:6}, jumlah dalam {change} menjadi {asked:6}, sehingga tidak ada yang dipindahkan. Hal ini terjadi {count} kali.",
  },
  "not-finite/move": {
    en: "On day {day:6}, {change} gives a number of people that is not finite. Look for a division by zero in it.",
    id: "Pada hari ke-{day:6}, {change} menghasilkan jumlah orang yang tidak berhingga. Periksa apakah ada pembagian dengan nol.",
  },
  "about/event": {
    en: "With the changes in force on day {day:6}, {fault}. {fault:remedy}",
    id: "Dengan perubahan yang berlaku pada hari ke-{day:6}, {fault}. {fault:remedy}",
  },
  "too-many-switches/ramps": {
    en: 'On day {day:6}, too many starts of a change are ramping {name} up or following t at once. End each with "for" before the next begins.',
    id: 'Pada hari ke-{day:6}, terlalu banyak perubahan berulang yang sekaligus menaikkan {name} bertahap atau mengikuti t. Akhiri masing-masing dengan "for" sebelum yang berikutnya dimulai.',
  },
  "endless-trigger": {
    en: 'The solve was stopped because {change} fires without end: {count} times between day {since:6} and day {day:6}. Leave room between the level that starts it and the one that ends it, or give it a length with "for".',
    id: 'Perhitungan dihentikan karena {change} terpicu tanpa henti: {count} kali antara hari ke-{since:6} dan hari ke-{day:6}. Beri jarak antara ambang yang memulainya dan ambang yang mengakhirinya, atau tentukan lamanya dengan "for".',
  },
} as const satisfies Topic;
