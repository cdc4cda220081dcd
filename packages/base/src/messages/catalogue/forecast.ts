import type { Topic } from "./entry";

/** What a forecast needs of its table and its study, and how far to trust it. */
export const FORECAST = {
  "conflict/forecast-scenario": {
    en: [
      'forecast() gives no scenarios, so it cannot take "vaccinate"',
      'Use "wabah forecast --vaccinate", or give runStudy() a study with the scenario.',
    ],
    id: [
      'forecast() tidak menghasilkan skenario, sehingga tidak dapat menerima "vaccinate"',
      'Gunakan "wabah forecast --vaccinate", atau jalankan studi yang memuat skenario itu dengan runStudy().',
    ],
  },
  "missing-key/drift": {
    en: [
      "a forecast needs a parameter that drifts",
      'Add "drift: [beta]" to "fit", with the name of the transmission rate.',
    ],
    id: [
      "prakiraan memerlukan parameter yang bergeser",
      'Tambahkan "drift: [beta]" pada "fit", dengan nama laju penularannya.',
    ],
  },
  "conflict/drift": {
    en: [
      '"{key}" does not go with "drift"',
      'A drifting parameter is estimated row by row, and tested on every row. Leave out "{key}".',
    ],
    id: [
      '"{key}" tidak dapat dipakai bersama "drift"',
      'Parameter yang bergeser ditaksir baris demi baris, dan diuji pada setiap baris. Hapus "{key}".',
    ],
  },
  "conflict/drift-given": {
    en: ["{name} drifts, so its values come from the counts", "Leave it out here, or change it in a scenario."],
    id: ["{name} bergeser, sehingga nilainya berasal dari data", "Hapus dari sini, atau ubah dalam skenario."],
  },
  "conflict/same-column": {
    en: ['"{column}" is observed twice', "Give each quantity a column of its own."],
    id: ['"{column}" diamati dua kali', "Berikan kolom tersendiri untuk tiap besaran."],
  },
  "conflict/summed-total": {
    en: [
      '"{column}" looks like a running total, and its sum over time would count each case many times',
      'If it is one, put "cumulative" in its heading, or leave out period (--period). If each row has its own count, give the column as "[{column}]".',
    ],
    id: [
      '"{column}" tampak kumulatif, dan penjumlahannya dari waktu ke waktu akan menghitung setiap kasus berkali-kali',
      'Jika benar, tuliskan "kumulatif" pada judul kolomnya, atau hilangkan period (--period). Jika tiap baris berisi jumlahnya sendiri, tulis kolomnya sebagai "[{column}]".',
    ],
  },
  "wrong-value/drift": {
    en: ["{name} is {value}, and drifts by shares of itself", "Give it a value above 0 to start from."],
    id: ["{name} bernilai {value}, padahal bergeser secara proporsional", "Berikan nilai awal di atas 0."],
  },
  "wrong-value/drift-unread": {
    en: ["nothing that is observed depends on {name}", "Let a parameter drift that moves the counts."],
    id: ["tidak ada besaran teramati yang bergantung pada {name}", "Pilih parameter yang memengaruhi jumlah kasus."],
  },
  "wrong-value/days-before-data": {
    en: [
      "the study ends on {day}, and its scenarios begin where the data ends",
      'Write "days: last + 90", or leave "days" out.',
    ],
    id: [
      "studi berakhir pada {day}, padahal skenarionya dimulai dari akhir data",
      'Tulis "days: last + 90", atau hapus "days".',
    ],
  },
  "wrong-value/change-in-past": {
    en: [
      "this scenario's change begins on {day}, before the data ends",
      'Scenarios run on from the counts as they were. Begin it on "last" or later.',
    ],
    id: [
      "perubahan pada skenario ini dimulai pada {day}, sebelum data berakhir",
      'Skenario berlanjut dari data yang sudah terjadi. Mulai pada "last" atau sesudahnya.',
    ],
  },
  "uneven-rows": {
    en: [
      'the rows of "{column}" are not evenly spaced, as on {day}',
      'A forecast needs periods of one length. Add the rows up with "period" and "sum".',
    ],
    id: [
      'jarak antarbaris "{column}" tidak sama, misalnya pada {day}',
      'Prakiraan memerlukan periode yang sama panjang. Jumlahkan barisnya dengan "period" dan "sum".',
    ],
  },
  "too-few-rows/forecast": {
    en: [
      '"{column}" has {count} {count:count|counts}, too few for a forecast',
      "Give at least {least} periods. A year or more is much better.",
    ],
    id: [
      '"{column}" hanya memiliki {count} angka, terlalu sedikit untuk prakiraan',
      "Berikan paling sedikit {least} periode. Setahun atau lebih jauh lebih baik.",
    ],
  },
  "too-few-rows/recent": {
    en: [
      '"{column}" has a count for only {count} of the last {rows} periods',
      'Fill in the gaps, end the table before them with "to", or use longer periods with "period" and "sum".',
    ],
    id: [
      '"{column}" hanya terisi pada {count} dari {rows} periode terakhir',
      'Lengkapi yang kosong, akhiri tabel sebelumnya dengan "to", atau pakai periode yang lebih panjang dengan "period" dan "sum".',
    ],
  },
  "not-counts": {
    en: [
      '"{column}" is not a column of counts: it has {kind}, such as {example}',
      "A forecast needs numbers of cases, not rates or percentages.",
    ],
    id: [
      '"{column}" bukan kolom jumlah kasus: isinya {kind}, misalnya {example}',
      "Prakiraan memerlukan jumlah kasus, bukan angka kejadian atau persentase.",
    ],
  },
  "values/negative": { en: "many negative numbers", id: "banyak bilangan negatif" },
  "values/fractions": { en: "mostly fractions", id: "kebanyakan bilangan pecahan" },
  "not-counts/taken": {
    en: '"{column}" has mostly fractions, such as {example}, and is taken as counts all the same. If it is a rate or a measurement, the forecast does not hold.',
    id: '"{column}" kebanyakan berisi pecahan, misalnya {example}, tetapi tetap dianggap jumlah kasus. Jika isinya angka kejadian atau hasil ukur, prakiraan ini tidak berlaku.',
  },
  "shared-population": {
    en: "Every place is taken to have {people} people, so its doses are wrong unless it has. Give a column with each place's own population.",
    id: "Setiap wilayah dianggap berpenduduk {people} orang, sehingga jumlah dosisnya keliru jika kenyataannya lain. Berikan kolom berisi jumlah penduduk tiap wilayah.",
  },
  "out-of-range/population": {
    en: [
      '"{column}" reaches {count}, which is more than the {people} people in the model',
      "Check the population, and that the column is a count.",
    ],
    id: [
      '"{column}" mencapai {count}, melebihi {people} orang dalam model',
      "Periksa jumlah penduduknya, dan pastikan kolom ini berisi jumlah kasus.",
    ],
  },
  "negative-count/forecast": {
    en: '"{column}" is negative on {days}. The forecast takes that as a correction, and passes over it.',
    id: '"{column}" bernilai negatif pada {days}. Prakiraan menganggapnya koreksi dan melewatinya.',
  },
  "running-total/taken": {
    en: '"{column}" is taken as a running total, so the forecast is of its rises. If each row has that period\'s own count, give the column as "[{column}]".',
    id: '"{column}" dianggap kumulatif, sehingga yang diprakirakan adalah kenaikannya. Jika tiap baris berisi jumlah periode itu saja, tulis kolomnya sebagai "[{column}]".',
  },
  "running-total/yearly": {
    en: '"{column}" is taken as a running total that begins again each year, so the forecast is of its rises. If each row has that period\'s own count, give the column as "[{column}]".',
    id: '"{column}" dianggap kumulatif yang dimulai lagi tiap tahun, sehingga yang diprakirakan adalah kenaikannya. Jika tiap baris berisi jumlah periode itu saja, tulis kolomnya sebagai "[{column}]".',
  },
  "running-total/zeros": {
    en: 'The running total "{column}" drops to 0 on {count} {count:row|rows}, first on {day}. The forecast takes that as no report.',
    id: 'Angka kumulatif "{column}" turun menjadi 0 pada {count} baris, pertama pada {day}. Prakiraan menganggapnya tidak ada laporan.',
  },
  "running-total/level": {
    en: '"{column}" is a running total and is forecast as a level, which tends to fall short of it. Observe "new({name})" to forecast its rises.',
    id: '"{column}" bersifat kumulatif tetapi diprakirakan apa adanya, sehingga hasilnya cenderung terlalu rendah. Amati "new({name})" untuk memprakirakan kenaikannya.',
  },
  "sudden-zeros": {
    en: '"{column}" has only zeros from {day} on, just after many cases. If those periods are not yet reported, this forecast is far too low: empty their cells, or end the table on {before} with "to".',
    id: '"{column}" hanya berisi nol sejak {day}, padahal sebelumnya banyak kasus. Jika periode itu belum dilaporkan, prakiraan ini jauh terlalu rendah: kosongkan selnya, atau akhiri tabel pada {before} dengan "to".',
  },
  "ends-early": {
    en: '"{column}" has no count after {day}, though another column goes on to {last}, and the forecast begins after that. If the other column only has zeros for periods not yet reported, end the table on {day} with "to".',
    id: '"{column}" tidak terisi setelah {day}, padahal kolom lain berlanjut hingga {last}, dan prakiraan dimulai setelah itu. Jika kolom lain itu hanya berisi nol untuk periode yang belum dilaporkan, akhiri tabel pada {day} dengan "to".',
  },
  "no-zeros": {
    en: '"{column}" has no count for {count} of its {rows} periods, and never a 0. If a blank, a dash or a missing row means no case, this forecast is too high: write 0 there.',
    id: '"{column}" tidak terisi pada {count} dari {rows} periode, dan tidak pernah bernilai 0. Jika sel kosong, tanda strip, atau baris yang tidak ada berarti nihil, prakiraan ini terlalu tinggi: tulis 0 di sana.',
  },
  "missing-weekdays": {
    en: '"{column}" has no count on some days of the week. They are forecast as the other days are, so if their cases are reported later, totals and scenarios are too high. Write 0 there, or add the days up with "period" and "sum".',
    id: '"{column}" tidak terisi pada hari-hari tertentu tiap minggu. Hari itu diprakirakan seperti hari lain, sehingga jika kasusnya dilaporkan kemudian, jumlah dan skenario menjadi terlalu tinggi. Tulis 0 di sana, atau jumlahkan harinya dengan "period" dan "sum".',
  },
  "not-counts/named": {
    en: '"{column}" is named as a rate or a percentage is, and is taken as counts all the same. If it is one, the forecast does not hold.',
    id: 'Nama "{column}" menunjukkan angka kejadian atau persentase, tetapi isinya tetap dianggap jumlah kasus. Jika memang demikian, prakiraan ini tidak berlaku.',
  },
  "not-counts/stock": {
    en: '"{column}" looks like the number who are ill at a time, but is taken as new cases. If so, Rt does not hold, and the totals and what a scenario averts count the same people again and again. Forecast a column of new or cumulative cases.',
    id: '"{column}" tampak seperti jumlah orang yang sedang sakit, tetapi dianggap kasus baru. Jika benar, Rt tidak berlaku, dan total serta jumlah yang dicegah skenario menghitung orang yang sama berulang kali. Prakirakan kolom kasus baru atau kasus kumulatif.',
  },
  "planned-change": {
    en: "The study has a change from {day}, after the data. The curves and outcomes include it. The forecast of the counts does not, as it rests on the past alone.",
    id: "Studi ini memiliki perubahan mulai {day}, setelah data berakhir. Kurva dan luaran memperhitungkannya. Prakiraan jumlah kasus tidak, karena hanya bertumpu pada data lampau.",
  },
  "input-held": {
    en: "After the data, {name} stays at its last row's value, {last}, though its last {rows} rows average {mean}. The curves and outcomes rest on that. If another value should go on, give it in a later row of the table, with the counts left blank.",
    id: "Setelah data berakhir, {name} tetap pada nilai baris terakhirnya, {last}, padahal rata-rata {rows} baris terakhirnya {mean}. Kurva dan luaran bertumpu pada nilai itu. Jika nilai lain yang seharusnya berlanjut, tulis di baris berikutnya pada tabel, dengan jumlah kasus dikosongkan.",
  },
  "running-total/falls": {
    en: '"{column}" is named as a running total, but does not climb as one, so it is taken as each period\'s new cases. If it is a total, give the column as "diff([{column}])". If it is the number who are ill at a time, Rt and the outcomes do not hold.',
    id: 'Nama "{column}" menunjukkan angka kumulatif, tetapi isinya tidak terus naik, sehingga dianggap kasus baru tiap periode. Jika memang kumulatif, tulis kolomnya sebagai "diff([{column}])". Jika isinya jumlah orang yang sedang sakit, Rt dan luaran tidak berlaku.',
  },
  "running-total/unclear": {
    en: '"{column}" climbs steadily, and is taken as each period\'s own count. If it is a running total, give the column as "diff([{column}])".',
    id: '"{column}" terus naik, dan dianggap jumlah tiap periode. Jika isinya kumulatif, tulis kolomnya sebagai "diff([{column}])".',
  },
  "doubted-count/low": {
    en: 'The latest count of "{column}", up to {day}, is far below those before it. The forecast takes it as not yet fully reported. If it is complete, the forecast is too high.',
    id: 'Angka terakhir "{column}", sampai {day}, jauh di bawah sebelumnya. Prakiraan menganggap laporannya belum lengkap. Jika sudah lengkap, prakiraan ini terlalu tinggi.',
  },
  "doubted-count/high": {
    en: 'The latest count of "{column}", up to {day}, is far above those before it. The forecast takes it as a backlog of late reports. If the cases are new, the forecast is too low: look into it now.',
    id: 'Angka terakhir "{column}", sampai {day}, jauh di atas sebelumnya. Prakiraan menganggapnya tumpukan laporan terlambat. Jika itu kasus baru, prakiraan ini terlalu rendah: segera selidiki kemungkinan KLB.',
  },
  "short-record": {
    en: 'The table allows only {count} past {count:forecast|forecasts} of "{column}" to be checked, too few to say how far to trust this one.',
    id: 'Hanya {count} prakiraan lampau "{column}" yang dapat diuji pada tabel ini, terlalu sedikit untuk menilai keandalannya.',
  },
  "short-record/none": {
    en: 'No past forecast of "{column}" can be checked, as it has few or no rows since its first count above 0. So nothing says how far to trust this one.',
    id: 'Prakiraan lampau "{column}" tidak dapat diuji, karena baris sejak angka pertama di atas 0 masih sedikit atau belum ada. Jadi keandalan prakiraan ini belum dapat dinilai.',
  },
  "worse-than-naive/forecast": {
    en: 'On the table\'s own past, forecasts of "{column}" did no better than carrying the last count on: their error was {skill:3} times as large.',
    id: 'Pada data lampau tabel ini, prakiraan "{column}" tidak lebih baik daripada meneruskan angka terakhir: galatnya {skill:3} kali lipat.',
  },
  "unfollowed/never": {
    en: 'The model cannot give the counts of "{column}" with any drift. Check the population, and that the drifting parameter moves what is observed.',
    id: 'Model tidak dapat menghasilkan angka "{column}" dengan pergeseran apa pun. Periksa jumlah penduduk, dan pastikan parameter yang bergeser memengaruhi besaran teramati.',
  },
  "uncounted-members": {
    en: 'No column counts {members} in the group "{group}". The infected there are inferred from the other members\' counts, and not from the initial values, so Rt and the outcomes that include them may be far off. Observe a column for each member, or one of their total.',
    id: 'Tidak ada kolom yang menghitung {members} dalam kelompok "{group}". Jumlah yang terinfeksi di sana diperkirakan dari data anggota lain, bukan dari nilai awal, sehingga Rt dan luaran yang mencakupnya bisa jauh meleset. Amati satu kolom untuk tiap anggota, atau satu kolom berisi totalnya.',
  },
  "unfollowed/poorly": {
    en: 'The model follows the latest counts of "{column}" poorly, so do not rely on Rt or the scenarios. Check the population, and let a parameter drift that moves these counts more.',
    id: 'Model kurang mampu mengikuti angka terbaru "{column}", jadi jangan mengandalkan Rt maupun skenario. Periksa jumlah penduduk, dan pilih parameter bergeser yang lebih memengaruhi angka ini.',
  },
  "unfollowed/at-odds": {
    en: "The model cannot give the forecasts of all columns at once, so its scenarios are far from the forecast of {columns}. Do not rely on them. Let a parameter drift that moves each column alone, such as a fatality or a share reported.",
    id: "Model tidak dapat menghasilkan prakiraan semua kolom sekaligus, sehingga skenarionya jauh dari prakiraan {columns}. Jangan mengandalkan skenario itu. Pilih parameter bergeser yang hanya memengaruhi masing-masing kolom, misalnya fatalitas atau bagian kasus yang dilaporkan.",
  },
  "unfollowed/confounded": {
    en: "The counts cannot tell these drifting parameters apart: {names}. A change in one can be made up by the rest. What a scenario averts, and outcomes that no column counts, may be far off. Let fewer of them drift, or observe a column for each.",
    id: "Data tidak dapat membedakan parameter bergeser berikut: {names}. Perubahan pada salah satunya dapat diimbangi oleh yang lain. Jumlah yang dicegah suatu skenario, dan luaran yang tidak dihitung kolom mana pun, bisa jauh meleset. Kurangi parameter yang bergeser, atau amati satu kolom untuk masing-masing.",
  },
  "unfollowed/left-over": {
    en: "Groups with no column of their own get what the others leave of {column}, and no count says how several share it. A difference of forecasts is rough, so their outcomes may be far off, most of all while another group has an outbreak. If you can, observe each alone, as in [Total] - [Children].",
    id: "Kelompok tanpa kolom sendiri mendapat sisa {column} setelah dikurangi kelompok lain, dan bila ada beberapa, data tidak menentukan pembagiannya. Selisih prakiraan bersifat kasar, sehingga luarannya bisa jauh meleset, terutama saat kelompok lain mengalami KLB. Bila bisa, amati tiap kelompok tersendiri, misalnya [Total] - [Anak].",
  },
  "unfollowed/together": {
    en: "Several rates of transmission drift, but the model cannot follow each column's group apart from the others. An outbreak in one may put another's outcomes far off. Observe each group's own flow, and let a parameter drift for each.",
    id: "Beberapa laju penularan bergeser, tetapi model tidak dapat mengikuti kelompok tiap kolom secara terpisah. KLB di satu kelompok bisa membuat luaran kelompok lain jauh meleset. Amati aliran milik tiap kelompok, dan pilih satu parameter bergeser untuk masing-masing.",
  },
  "unfollowed/exhausted": {
    en: "By the end of the data, the model has under {share:percent} of its susceptible people left. That rests on its assumptions, and if more are left, the outcomes and what vaccination averts are far too low. Check the population, the share of cases that is reported, and how long immunity lasts.",
    id: "Pada akhir data, orang rentan dalam model tersisa kurang dari {share:percent}. Ini bertumpu pada asumsinya, dan jika sisanya lebih banyak, luaran dan jumlah yang dicegah vaksinasi jauh terlalu rendah. Periksa jumlah penduduk, bagian kasus yang dilaporkan, dan lama kekebalan.",
  },
  "unfollowed/restarted": {
    en: "The model could not follow the counts on {day}, and was started afresh there. Most likely it ran out of susceptible people, so treat Rt and the scenarios with caution, and check the population and the share of cases that is reported.",
    id: "Model tidak dapat mengikuti data pada {day}, dan dimulai ulang di sana. Kemungkinan besar orang yang rentan habis, jadi berhati-hatilah dengan Rt dan skenario, serta periksa jumlah penduduk dan bagian kasus yang dilaporkan.",
  },
} as const satisfies Topic;
