export const CHANCE = {
  "A few cases in a school or a village may die out or spread. Describe the place, and Wabah plays it out thousands of times.":
    "Beberapa kasus di sekolah atau desa bisa padam sendiri atau meluas. Isi keadaan tempatnya, lalu Wabah menjalankannya ribuan kali.",
  "coverage of {share}": "cakupan {share}",
  "Will it take off among {people} people, with coverage of {share}?":
    "Akankah meluas di antara {people} orang, dengan cakupan {share}?",
  "There cannot be more first cases than people.": "Kasus awal tidak boleh melebihi jumlah orang.",
  "A percentage must be from 0 to 100.": "Persentase harus antara 0 dan 100.",
  "First cases": "Kasus awal",
  "Vaccinated (%)": "Sudah divaksin (%)",
  "Compare with (%)": "Bandingkan dengan (%)",
  "Work out the chance": "Hitung peluangnya",
  "The disease: measles, unless you change it": "Penyakitnya: campak, kecuali Anda mengubahnya",
  R0: "R0",
  "Days until infectious": "Hari hingga menular",
  "Days infectious": "Lama menular (hari)",
  "Vaccine efficacy (%)": "Efikasi vaksin (%)",
  "R0 is the number of people whom one case would infect if nobody were protected.":
    "R0 adalah jumlah orang yang akan ditulari satu kasus jika tidak ada yang terlindung.",
  "It assumes that everyone mixes with everyone, that only the vaccinated are immune, and that nothing is done once cases appear.":
    "Perhitungan ini menganggap semua orang saling berbaur, hanya yang divaksin yang kebal, dan tidak ada tindakan setelah kasus muncul.",
  Chance: "Unsur acak",
  "With few cases, an outbreak may die out by luck. Runs by chance tell how often, and how large it gets if it does not.":
    "Jika kasusnya sedikit, penularan bisa padam secara kebetulan. Lintasan acak menunjukkan seberapa sering itu terjadi, dan seberapa besar KLB-nya jika tidak padam.",
  "Run it many times by chance": "Jalankan berkali-kali secara acak",
  "Number of runs": "Jumlah lintasan",
  "exact: every event, slow in a large population": "exact: setiap kejadian, lambat pada populasi besar",
  "leap: many events at a time": "leap: banyak kejadian sekaligus",
};
