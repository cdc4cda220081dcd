/** The texts of the bundled model and study `who-first`, by their English. */
export const INDONESIAN_DOSES: Readonly<Record<string, string>> = {
  "Doses by age in Indonesia": "Dosis menurut umur di Indonesia",
  "An SEIR model of a disease like COVID-19 in 16 age groups, with a daily supply of doses that goes out by rank. One dose fully protects most who get it, at once and for good. Only the susceptible are vaccinated, all ages catch and pass on the infection alike, and nobody is immune at the start. It shows how orders compare, and is no forecast.":
    "Model SEIR untuk penyakit seperti COVID-19 dalam 16 kelompok umur, dengan pasokan dosis harian yang dibagikan menurut peringkat. Satu dosis melindungi penuh sebagian besar penerimanya, seketika dan untuk seterusnya. Hanya orang rentan yang divaksin, semua umur sama mudahnya tertular dan menularkan, dan belum ada yang kebal pada awalnya. Model ini membandingkan urutan, dan bukan prakiraan.",
  "Waiting for a dose": "Menunggu dosis",
  "Unprotected, with no dose to come": "Tidak terlindungi, dan tidak akan mendapat dosis lagi",
  Protected: "Terlindungi",
  Dead: "Meninggal",
  Supply: "Pasokan",
  "Place in the queue": "Peringkat dalam antrean",
  "The lowest goes first, and equal ranks share the supply.":
    "Peringkat terkecil didahulukan, dan peringkat yang sama berbagi pasokan.",
  rank: "peringkat",
  "Share who want a dose": "Proporsi yang bersedia divaksin",
  "Share whom a dose protects": "Proporsi yang terlindungi oleh satu dosis",
  "Days to come in when called": "Waktu untuk datang setelah dipanggil",
  "Chance of infection in a contact": "Peluang tertular dalam satu kontak",
  "It makes R0 about 2 with no doses.": "Nilai ini membuat R0 sekitar 2 tanpa dosis.",
  "Share infectious at the start": "Proporsi yang menular pada awalnya",
  "published, UN World Population Prospects 2024": "dari publikasi, UN World Population Prospects 2024",
  "Deaths for each infection": "Kematian per infeksi",
  "From high-income countries before vaccination, weighted by Indonesia's population within each group.":
    "Dari negara berpendapatan tinggi sebelum vaksinasi, dibobot menurut penduduk Indonesia dalam tiap kelompok.",
  "inferred, from Levin and others (2020)": "disimpulkan dari Levin dkk. (2020)",
  "Daily contacts": "Kontak harian",
  "Those that a person of the row's age has with the column's, at home, school, work and elsewhere.":
    "Kontak seseorang berumur menurut baris dengan orang berumur menurut kolom, di rumah, sekolah, tempat kerja, dan tempat lain.",
  "published, Prem and others (2021)": "dari publikasi, Prem dkk. (2021)",
  "Force of infection": "Daya penularan",
  "Infections of those waiting": "Infeksi pada yang menunggu",
  "Infections of the others": "Infeksi pada yang lain",
  "Who should go first?": "Siapa yang didahulukan?",
  "A million doses a day for Indonesia, given out by age in several orders. Which is best turns on how fast the infection spreads and how fast doses come, and both are assumed here.":
    "Sejuta dosis sehari untuk Indonesia, dibagikan menurut umur dalam beberapa urutan. Urutan terbaik bergantung pada cepatnya penularan dan datangnya dosis, dan keduanya di sini adalah asumsi.",
  "Deaths averted for each thousand doses": "Kematian yang dicegah per seribu dosis",
  "no doses": "tanpa dosis",
  "no order": "tanpa urutan",
  "oldest first": "tertua lebih dulu",
  "working age first": "usia kerja lebih dulu",
  "Ages 20 to 59 together, then the older, and then the young.":
    "Umur 20 sampai 59 bersama-sama, lalu yang lebih tua, kemudian yang muda.",
  "fewest deaths": "kematian paling sedikit",
  "fewest cases": "kasus paling sedikit",
};
