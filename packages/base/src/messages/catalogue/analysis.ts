import type { Topic } from "./entry";

/** Why a model's analysis gives no figure, and what a figure that it gives leaves out. */
export const ANALYSIS = {
  "no-r0": { en: "There is no R0: {reason}", id: "Tidak ada R0: {reason}" },
  "no-r0/none-infected": {
    en: 'no compartment is marked "infected: true", or named with --infected.',
    id: 'tidak ada kompartemen yang ditandai "infected: true" atau disebut dengan --infected.',
  },
  "no-r0/no-steady-state": {
    en: "with no infection present, the other compartments reach no steady state.",
    id: "tanpa infeksi, kompartemen lainnya tidak mencapai keadaan tunak.",
  },
  "no-r0/zero-divisor": {
    en: "a rate divides by {divisor}, which is 0. If that is a group with nobody in it, write a division such as I / N as I / max(N, 1e-9).",
    id: "ada laju yang dibagi dengan {divisor}, yang bernilai 0. Jika itu kelompok yang kosong, tulis pembagian seperti I / N sebagai I / max(N, 1e-9).",
  },
  "no-r0/no-cycle": {
    en: "with no infection present, no cycle was found that the other compartments settle into.",
    id: "tanpa infeksi, tidak ditemukan siklus tetap bagi kompartemen lainnya.",
  },
  "no-r0/no-infections": { en: "no flow brings new infections.", id: "tidak ada aliran yang membawa infeksi baru." },
  "no-r0/no-slope": {
    en: "a rate has no finite slope at the infection-free state.",
    id: "ada laju yang turunannya tidak berhingga pada keadaan bebas infeksi.",
  },
  "no-r0/negative": {
    en: "a rate of new infections is negative near the infection-free state.",
    id: "ada laju infeksi baru yang negatif di dekat keadaan bebas infeksi.",
  },
  "no-r0/endless": {
    en: "some of the infected never leave, or multiply through a flow that is not marked as an infection.",
    id: "sebagian yang terinfeksi tidak pernah keluar, atau berlipat ganda melalui aliran yang tidak ditandai sebagai infeksi.",
  },
  "no-r0/drained": {
    en: "the moves empty some groups for good, as ageing does when nobody is born, and their rates then have no value. Add births, or use Rt on day 0, which is for the population as given.",
    id: "perpindahan mengosongkan sebagian kelompok untuk selamanya, seperti penuaan tanpa kelahiran, sehingga lajunya tidak lagi bernilai. Tambahkan kelahiran, atau gunakan Rt pada hari ke-0, yang berlaku bagi populasi sebagaimana diberikan.",
  },
  "drained-groups": {
    en: "R0 is for a population in which the moves have emptied some groups for good, as ageing does when nobody is born. Add births, or use Rt on day 0, which is for the population as given.",
    id: "R0 ini berlaku bagi populasi yang sebagian kelompoknya telah dikosongkan selamanya oleh perpindahan, seperti penuaan tanpa kelahiran. Tambahkan kelahiran, atau gunakan Rt pada hari ke-0, yang berlaku bagi populasi sebagaimana diberikan.",
  },
  "no-r0/too-intricate": {
    en: "the rates repeat, but change too often within their period to be followed. Replace the fastest cycle with its average.",
    id: "lajunya berulang, tetapi terlalu sering berubah dalam satu periode untuk diikuti. Ganti siklus tercepat dengan rata-ratanya.",
  },

  "unmarked-infected": {
    en: "R0 and Rt may be far too small: they leave out the infections and relapses that come from {names}, which is not marked as infected. Mark it.",
    id: "R0 dan Rt mungkin jauh terlalu kecil: keduanya tidak mencakup infeksi dan kekambuhan dari {names}, yang tidak ditandai sebagai terinfeksi. Tandailah.",
  },
  "suggested-infected": {
    en: "No compartment is marked as infected, so there is no R0. The model's structure suggests --infected {names}",
    id: "Tidak ada kompartemen yang ditandai terinfeksi, sehingga tidak ada R0. Struktur model menyarankan --infected {names}",
  },
  importation: {
    en: "People enter {names} even with no infection present, so the infection-free state is no equilibrium and the disease persists whatever R0 is. R0 is taken with the infected held at zero.",
    id: "Ada orang yang masuk ke {names} meskipun tidak ada infeksi, sehingga keadaan bebas infeksi bukan titik kesetimbangan dan penyakit menetap berapa pun R0. R0 dihitung dengan yang terinfeksi ditahan di nol.",
  },
  "importation/left-out": {
    en: "People enter {names} even with no infection present, so there are cases whatever R0 is. R0 is that of the model without this importation.",
    id: "Ada orang yang masuk ke {names} meskipun tidak ada infeksi, sehingga kasus tetap ada berapa pun R0. R0 dihitung tanpa kasus impor ini.",
  },
  "no-steady-population": {
    en: "The uninfected population has no steady size, so R0 is taken at its initial size.",
    id: "Populasi yang tidak terinfeksi tidak memiliki ukuran tunak, sehingga R0 dihitung pada ukuran awalnya.",
  },
  "zero-r0": {
    en: "R0 is 0 because nobody is infected by a first case at the infection-free steady state, as when vaccination reaches everyone in the end. An outbreak is still possible before then: see Rt on day 0.",
    id: "R0 bernilai 0 karena kasus pertama tidak menulari siapa pun pada keadaan tunak bebas infeksi, misalnya bila vaksinasi akhirnya menjangkau semua orang. Sebelum itu wabah masih mungkin terjadi: lihat Rt pada hari ke-0.",
  },
  "time-dependent": {
    en: "Some rates change with time. The analysis freezes them as they are on day {day}.",
    id: "Sebagian laju berubah menurut waktu. Analisis ini membekukannya pada nilai hari ke-{day}.",
  },
  "time-dependent/one-day": {
    en: "r0({day:plain}) freezes the rates as they are on day {day}. They repeat in time, so it is r0() that says whether the infection lasts.",
    id: "r0({day:plain}) membekukan laju pada nilai hari ke-{day}. Karena lajunya berulang, r0() yang menentukan apakah infeksi bertahan.",
  },
  "time-dependent/equilibria": {
    en: "Some rates change with time. The equilibria are those of the rates as they are on day 0.",
    id: "Sebagian laju berubah menurut waktu. Titik kesetimbangan dihitung dengan laju pada hari ke-0.",
  },
  "no-equilibrium": {
    en: "endemic() has no value: the rates repeat in time, so the model has no endemic equilibrium.",
    id: "endemic() tidak memiliki nilai: lajunya berulang menurut waktu, sehingga model tidak memiliki titik kesetimbangan endemik.",
  },

  "formula/too-long": {
    en: "A formula for R0 would fill a page or more, so only the number is given.",
    id: "Rumus R0 akan memenuhi satu halaman atau lebih, sehingga hanya angkanya yang diberikan.",
  },
  "formula/none": {
    en: "No closed form for R0 was found, so only the number is given.",
    id: "Bentuk tertutup R0 tidak ditemukan, sehingga hanya angkanya yang diberikan.",
  },
  "formula/special": {
    en: "The formula holds at these values but not at all others: it rests on a parameter being zero, on a conserved total, or on which way a condition falls.",
    id: "Rumus ini berlaku pada nilai-nilai ini, tetapi tidak pada semua nilai lain: rumus ini bergantung pada parameter yang bernilai nol, pada jumlah yang kekal, atau pada terpenuhi tidaknya suatu syarat.",
  },
  "formula/day-0": {
    en: "The formula holds for the rates of day 0.",
    id: "Rumus ini berlaku untuk laju pada hari ke-0.",
  },
  "formula/periodic": {
    en: "This is the periodic R0 of Bacaër and Guernaoui, and of Wang and Zhao. In general it has no formula.",
    id: "Ini adalah R0 periodik menurut Bacaër dan Guernaoui serta Wang dan Zhao. Pada umumnya nilai ini tidak memiliki rumus.",
  },

  "approximate-elasticities": {
    en: "The elasticities come from central differences, because R0 is tied between groups, sits on a corner, or depends on how a conserved total is shared out. On a tie or a corner they are the mean of the two sides.",
    id: "Elastisitas dihitung dengan beda pusat, karena R0 sama besar di antara kelompok, berada pada titik patah, atau bergantung pada pembagian jumlah yang kekal. Bila sama besar atau pada titik patah, nilainya adalah rata-rata kedua sisi.",
  },
  "no-elasticities": {
    en: "There are no elasticities: a periodic R0 has to be solved anew for each parameter, and this model is too large for that.",
    id: "Tidak ada elastisitas: R0 periodik harus dihitung ulang untuk tiap parameter, dan model ini terlalu besar untuk itu.",
  },
  "incomplete-search": {
    en: "Too many groups or strains can persist apart from one another to try every combination, so some equilibria may be missing.",
    id: "Terlalu banyak kelompok atau galur yang dapat menetap sendiri-sendiri untuk dicoba semua kombinasinya, sehingga mungkin ada titik kesetimbangan yang terlewat.",
  },
  "incomplete-search/rule": {
    en: "A rule switches a rate when the state crosses a threshold. It may hold the state there for good, and such an equilibrium is not sought: simulate to see.",
    id: "Ada aturan yang mengganti suatu laju ketika keadaan melewati ambang. Aturan itu dapat menahan keadaan di ambang tersebut selamanya, dan titik kesetimbangan seperti itu tidak dicari: periksalah dengan simulasi.",
  },
  "not-smooth": {
    en: 'A rate has no finite slope at an equilibrium. Eigenvalues cannot judge it, and it is listed as "marginal".',
    id: 'Ada laju yang turunannya tidak berhingga pada suatu titik kesetimbangan. Nilai eigen tidak dapat menilainya, sehingga titik itu dicatat sebagai "marginal".',
  },

  "no-threshold": {
    en: "No admissible value of {name} gives R0 = 1.",
    id: "Tidak ada nilai {name} yang sah yang menghasilkan R0 = 1.",
  },
  "no-threshold/nearest": {
    en: "No admissible value of {name} gives R0 = 1. The nearest is {r0:5}, at {name} = {value:5}.",
    id: "Tidak ada nilai {name} yang sah yang menghasilkan R0 = 1. Yang terdekat adalah {r0:5}, pada {name} = {value:5}.",
  },
  "no-bifurcation": {
    en: "R0 passes 1, but a and b do not apply: {reason}",
    id: "R0 melewati 1, tetapi a dan b tidak berlaku: {reason}",
  },
  "no-bifurcation/no-equilibrium": {
    en: "the infection-free state is no equilibrium.",
    id: "keadaan bebas infeksi bukan titik kesetimbangan.",
  },
  "no-bifurcation/line": {
    en: "the infection-free states form a line, and no endemic branch grows out of it.",
    id: "keadaan bebas infeksi membentuk garis, dan tidak ada cabang endemik yang tumbuh darinya.",
  },
  "no-bifurcation/flat": { en: "the quadratic terms vanish there.", id: "suku kuadratnya bernilai nol di sana." },
  "no-bifurcation/periodic": {
    en: "The rates repeat in time, so there are no branches of equilibria to follow, and no a, b or Hopf points.",
    id: "Lajunya berulang menurut waktu, sehingga tidak ada cabang kesetimbangan untuk diikuti, dan tidak ada a, b, maupun titik Hopf.",
  },
  "conflict/bifurcation-export": {
    en: ["a model file in {form} has no place for bifurcations", "Export to latex, or leave the bifurcation out."],
    id: ["berkas model dalam {form} tidak dapat memuat bifurkasi", "Ekspor ke latex, atau hilangkan bifurkasinya."],
  },
} as const satisfies Topic;
