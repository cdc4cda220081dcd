export const FORECASTS: Readonly<Record<string, string>> = {
  "It forecasts the next counts of the dataset's newest version, and tests itself on the earlier ones.":
    "Wabah memprakirakan angka berikutnya dari versi terbaru set data ini, dan menguji prakiraannya pada angka terdahulu.",
  Population: "Jumlah penduduk",
  "Or the column that has it": "Atau kolom yang memuatnya",
  "More options": "Pilihan lain",
  "Column of deaths": "Kolom kematian",
  "A forecast for each": "Prakiraan untuk tiap",
  Disease: "Penyakit",
  influenza: "influenza",
  measles: "campak",
  dengue: "dengue (DBD)",
  "The disease hardly changes the forecast. Rt and vaccination scenarios rest on it.":
    "Pilihan penyakit hampir tidak mengubah prakiraan. Rt dan skenario vaksinasi bertumpu padanya.",
  "Percent vaccinated a week": "Persen divaksin per minggu",
  "Add a vaccination scenario": "Tambahkan skenario vaksinasi",
  "Repeat it every night": "Ulangi setiap malam",
  "See how its forecasts have done": "Lihat rekam jejak prakiraannya",
  "Forecast, with parameters that drift": "Prakiraan, dengan parameter yang berubah seiring waktu",
  "Let another parameter drift": "Tambahkan parameter yang berubah",
  "Drifting parameter {place}": "Parameter berubah {place}",
  "Moves over time": "Berubah seiring waktu",
  "To forecast every place at once, choose their column under “A forecast for each”.":
    "Untuk memprakirakan semua wilayah sekaligus, pilih kolomnya pada “Prakiraan untuk tiap”.",
  "A population that you type is that of every place. Vaccination scenarios need a column with each one's own.":
    "Jumlah penduduk yang Anda ketik berlaku untuk setiap wilayah. Skenario vaksinasi memerlukan kolom berisi jumlah penduduk tiap wilayah.",
  "Column of the population": "Kolom jumlah penduduk",
  "To begin, give the number of people who live in the area that these counts are from.":
    "Untuk memulai, isi jumlah penduduk wilayah asal data ini.",
};
