/** Costs, and the best plans. */
export const PLANS: Readonly<Record<string, string>> = {
  doses: "dosis",
  "{benefits}, with {costs}": "{benefits}, dengan {costs}",
  "These explain the scenario “{name}”.": "Hasil ini menjelaskan skenario “{name}”.",
  "Change in {subject} from the scenario's {value}": "Perubahan {subject} dari nilai skenario ini, {value}",
  "best plans": "rencana terbaik",
  "The best plan|The best plans": "Rencana terbaik",
  "any values in the ranges": "nilai berapa pun dalam rentangnya",
  "any order": "urutan apa pun",
  "{first} first": "{first} lebih dulu",
  "{first} first, then {rest}": "{first} lebih dulu, lalu {rest}",
  "Against “{baseline}”: {effects}.": "Dibandingkan “{baseline}”: {effects}.",
  "{objective} has no value for any plan that was tried":
    "{objective} tidak memiliki nilai pada semua rencana yang dicoba",
  "no order keeps {keeping}": "tidak ada urutan yang memenuhi {keeping}",
  "no plan was found that keeps {keeping}": "tidak ditemukan rencana yang memenuhi {keeping}",
  "This was a search, of {tried} trials.": "Ini hasil penelusuran dengan {tried} percobaan.",
  "A better plan cannot be ruled out.": "Masih mungkin ada rencana yang lebih baik.",
  "A plan that will do cannot be ruled out.": "Masih mungkin ada rencana yang memenuhinya.",
  "All {tried} orders were tried.": "Seluruh {tried} urutan telah dicoba.",
  "{agreeing} of the {count} starts came within 0.1% of the best.":
    "{agreeing} dari {count} titik awal berakhir dalam selisih 0,1% dari yang terbaik.",
  "It keeps {keeping}.": "Rencana ini memenuhi {keeping}.",
  "It builds on the scenario “{name}”.": "Pencarian ini bertolak dari skenario “{name}”.",
  "Here {names} makes no difference.": "Di sini {names} tidak berpengaruh.",
  "Every order of {names} ties, as when doses reach them too late or not at all.":
    "Urutan apa pun di antara {names} sama hasilnya, seperti bila dosis terlambat atau tidak sampai kepada mereka.",
  "At an end of its range: {names}.": "Berada di ujung rentangnya: {names}.",
  "Against 1 other plan, it still wins in {wins} of {draws} draws.|Against {count} other plans, it still wins in {wins} of {draws} draws.":
    "Dibandingkan {count} rencana lain, rencana ini tetap unggul pada {wins} dari {draws} sampel.",
  "It is within 1% of the best in {close}.": "Selisihnya dari yang terbaik paling banyak 1% pada {close} sampel.",
  "It keeps its condition in {holds} of them.": "Syaratnya terpenuhi pada {holds} sampel.",
  Nearest: "Terdekat",
  Best: "Terbaik",
  "Runner-up": "Terbaik berikutnya",
  Plan: "Rencana",
  Order: "Urutan",
  Values: "Nilai",
  "No plan that really differs was found to set beside it.":
    "Tidak ditemukan rencana lain yang benar-benar berbeda sebagai pembanding.",
  "An order within 0.1% of the one above it is left out.":
    "Urutan yang selisihnya kurang dari 0,1% dari urutan di atasnya tidak ditampilkan.",
  "The runners-up to “{name}”, and how to run it as a scenario":
    "Pilihan berikutnya setelah “{name}”, dan cara menjalankannya sebagai skenario",
  "To paste into a scenario": "Untuk disalin ke sebuah skenario",
};
