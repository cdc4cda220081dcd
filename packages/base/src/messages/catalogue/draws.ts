import type { Topic } from "./entry";

/** Inputs that are drawn together, and inputs that move in a study with a fit. */
export const DRAWS = {
  "form/beta": { en: "[a, b], its two shapes, both above 0", id: "[a, b], kedua parameter bentuknya, di atas 0" },
  "form/gamma": { en: "[shape, scale], both above 0", id: "[bentuk, skala], keduanya di atas 0" },

  "role/correlation": { en: "the correlation of {first} and {second}", id: "korelasi {first} dan {second}" },
  "advice/add-to-vary": { en: 'Give it a distribution under "vary".', id: 'Berikan sebarannya di "vary".' },
  "unknown-name/correlated": {
    en: ['"{name}" has a correlation, but is not in "vary"', "{advice}"],
    id: ['"{name}" diberi korelasi, tetapi tidak ada di "vary"', "{advice}"],
  },
  "wrong-value/self-correlation": {
    en: ["{name} is correlated with itself", "Name two different inputs."],
    id: ["{name} dikorelasikan dengan dirinya sendiri", "Sebutkan dua masukan yang berbeda."],
  },
  "conflict/correlated-twice": {
    en: ["{first} and {second} have two correlations", "Keep one of them."],
    id: ["{first} dan {second} diberi dua korelasi", "Pilih salah satunya."],
  },
  "wrong-value/correlation": {
    en: ["the correlation of {first} and {second} is {rank}", "It must be from -1 to 1."],
    id: ["korelasi {first} dan {second} bernilai {rank}", "Nilainya harus antara -1 dan 1."],
  },
  "conflict/correlations": {
    en: [
      "the correlations among {names} cannot all hold at once",
      "Two inputs that both follow a third closely must also follow each other, and a pair that is not listed counts as 0. Weaken them, or add the missing pairs.",
    ],
    id: [
      "korelasi di antara {names} tidak mungkin berlaku sekaligus",
      "Dua masukan yang sama-sama erat mengikuti masukan ketiga pasti juga saling mengikuti, sedangkan pasangan yang tidak disebut dianggap 0. Perlemah korelasinya, atau tambahkan pasangan yang belum ada.",
    ],
  },
  "conflict/correlated-method": {
    en: [
      "{method} indices need independent inputs, and {names} are correlated",
      'They split the variance into a share for each input, and inputs that move together have no shares of their own. Use "prcc", which allows for correlations, or leave out "correlate".',
    ],
    id: [
      "indeks {method} memerlukan masukan yang saling bebas, sedangkan {names} berkorelasi",
      'Indeks ini membagi varians menjadi bagian tiap masukan, dan masukan yang bergerak bersama tidak punya bagian sendiri. Gunakan "prcc", yang memperhitungkan korelasi, atau hapus "correlate".',
    ],
  },
  "method/tornado": { en: "The tornado", id: "Diagram tornado" },
  "correlations-ignored/method": {
    en: "{method} moves one input at a time, so it leaves aside the correlations of {names}. It shows how the model responds, also where the draws would seldom go.",
    id: "{method} menggeser masukan satu per satu, sehingga korelasi {names} tidak diperhitungkan. Hasilnya menunjukkan tanggapan model, juga pada kombinasi yang jarang terambil.",
  },

  "vary-against-data": {
    en: 'The fit was repeated for each draw of {names}, and {share:percent} of the draws still fit the data clearly worse than the best fit. The bands and intervals include them, and so are wider than the data allows. Narrow "vary", or estimate {names} in the fit.',
    id: 'Pencocokan diulang untuk setiap sampel {names}, dan {share:percent} dari sampel itu tetap jelas kurang cocok dengan data dibandingkan hasil terbaik. Pita dan selang ikut memuatnya, sehingga lebih lebar daripada yang didukung data. Persempit "vary", atau estimasi {names} dalam pencocokan.',
  },
  "ignores-data/sweep": {
    en: 'The sweep moves {names} from day 0 and does not fit again, so its points ignore the data: they show what would have happened with another value. To alter only the days after the data, use a change on day "last".',
    id: 'Sapuan mengubah {names} sejak hari ke-0 tanpa mencocokkan ulang, sehingga titik-titiknya mengabaikan data: yang ditunjukkan adalah apa yang akan terjadi seandainya nilainya lain. Untuk mengubah hanya hari setelah data, gunakan perubahan pada hari "last".',
  },
  "ignores-data/search": {
    en: 'The answer to "{name}" moves {names} on the days of the data too, so it says what would have been needed then, and not what is needed now. To alter only the days after the data, adjust a parameter that a change on day "last" reads.',
    id: 'Jawaban untuk "{name}" mengubah {names} juga pada hari-hari yang tercakup data, sehingga menunjukkan apa yang dahulu diperlukan, bukan yang diperlukan sekarang. Untuk mengubah hanya hari setelah data, sesuaikan parameter yang dipakai oleh perubahan pada hari "last".',
  },
  "ignores-data/sensitivity": {
    en: "The sensitivity analysis moves {names} from day 0 and does not fit again, so its samples ignore the data. It shows how the model responds, and not how uncertain the fitted result is.",
    id: "Analisis sensitivitas mengubah {names} sejak hari ke-0 tanpa mencocokkan ulang, sehingga sampelnya mengabaikan data. Hasilnya menunjukkan tanggapan model, bukan ketidakpastian hasil pencocokan.",
  },
} as const satisfies Topic;
