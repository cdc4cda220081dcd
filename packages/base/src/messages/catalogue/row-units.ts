import type { Topic } from "./entry";

/** Where the rows of a table, or the curve beside them, are not what a study takes them for. */
export const ROW_UNITS = {
  "count-as-rate/observed": {
    en: '{name} is a rate per day, but "{column}" seems to hold counts over about {days} days, so the estimates are wrong. Put the rate inside new() to count it over each row.',
    id: '{name} adalah laju per hari, tetapi "{column}" tampaknya berisi jumlah selama sekitar {days} hari, sehingga estimasinya keliru. Tulis laju itu di dalam new() agar dijumlahkan untuk setiap baris.',
  },
  "count-as-rate/input": {
    en: '{name} is a rate per day, but "{column}" seems to hold counts over about {days} days, so the model gets {days} times too many. Divide the column by days, as in "[doses] / days".',
    id: '{name} adalah laju per hari, tetapi "{column}" tampaknya berisi jumlah selama sekitar {days} hari, sehingga model menerima {days} kali lipatnya. Bagi kolom itu dengan days, seperti "[dosis] / days".',
  },
  "input-multiple": {
    en: '"{column}" seems to be in units of {multiple}, but {name} takes its numbers as they stand. Multiply the column, as in "[column] * {multiple:plain}".',
    id: '"{column}" tampaknya bersatuan {multiple}, tetapi {name} memakai angkanya apa adanya. Kalikan kolom itu, seperti "[kolom] * {multiple:plain}".',
  },
  "rate-as-count/observed": {
    en: '"{column}" is a rate per day, but new() counts over each row of about {days} days, so the estimates are wrong. Leave out the division.',
    id: '"{column}" adalah laju per hari, tetapi new() menjumlahkan setiap baris yang lamanya sekitar {days} hari, sehingga estimasinya keliru. Hapus pembagiannya.',
  },
  "rate-as-count/input": {
    en: 'Under "inputs", diff() is already the rise per day, so "{column}" gives {name} about {days} times too little. Leave out the division.',
    id: 'Di bawah "inputs", diff() sudah berupa kenaikan per hari, sehingga "{column}" membuat {name} sekitar {days} kali terlalu kecil. Hapus pembagiannya.',
  },
  "input-blank": {
    en: '"{column}" is blank on {days}, so {name} goes on there at the rate of the row before. If there were none, write 0, or repeat a running total.',
    id: '"{column}" kosong pada {days}, sehingga di sana {name} berlanjut dengan laju baris sebelumnya. Jika memang tidak ada, tulis 0, atau ulangi angka kumulatifnya.',
  },
  "counts-as-total": {
    en: '{name} can only grow, but "{column}" falls to under half of its peak. If the column holds new counts, the estimates are wrong: fit it to new({name}).',
    id: '{name} hanya bisa bertambah, tetapi "{column}" turun hingga kurang dari separuh puncaknya. Jika kolom itu berisi jumlah baru, estimasinya keliru: cocokkan dengan new({name}).',
  },
  "ignores-data/baseline": {
    en: 'The fit leaves out the "set" and "changes" of a scenario, so the baseline "{name}" is not the curve that was fitted to the data. If they describe what really happened, move them to the study\'s own "set" and "changes".',
    id: 'Pencocokan tidak menyertakan "set" dan "changes" milik skenario, sehingga skenario acuan "{name}" bukan kurva yang dicocokkan dengan data. Jika isinya menggambarkan apa yang sungguh terjadi, pindahkan ke "set" dan "changes" milik studi.',
  },
} as const satisfies Topic;
