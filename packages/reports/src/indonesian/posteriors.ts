/** The words of posteriors, profiles and the settings of methods, by their English text. */
export const POSTERIORS: Readonly<Record<string, string>> = {
  Posterior: "Posterior",
  posterior: "posterior",
  Prior: "Prior",
  prior: "prior",
  Priors: "Prior",
  "Draws of the posterior": "Sampel posterior",
  "Fitted to": "Dicocokkan dengan",
  "Ranges of the estimates": "Rentang estimasi",
  "Starts of the fit": "Titik awal pencocokan",
  "Days held out": "Hari yang disisihkan",
  "Periods forecast": "Periode yang diprakirakan",
  "Draws of the uncertainty": "Sampel ketidakpastian",
  "Solves for sensitivity": "Perhitungan untuk sensitivitas",
  "Scenario of the sensitivity analysis": "Skenario analisis sensitivitas",
  "Targets searched for": "Sasaran yang dicari",
  "Plans searched for": "Rencana yang dicari",
  "Nothing that is compared here. But the runs kept different files, so a finer setting, such as a weight or a column, may differ.":
    "Tidak ada di antara yang dibandingkan di sini. Namun berkas simulasi-simulasi ini berbeda, jadi pengaturan yang lebih rinci, seperti bobot atau kolom, mungkin berbeda.",
  "Each scenario against “{name}”. The runs kept different files, so a finer setting, such as a weight or a column, may differ too.":
    "Setiap skenario dibandingkan dengan “{name}”. Berkas simulasi-simulasi ini berbeda, jadi pengaturan yang lebih rinci, seperti bobot atau kolom, mungkin juga berbeda.",
  "posterior draws": "sampel posterior",
  "bands of the observed series": "pita deret yang diamati",
  "Given the priors and the data: {estimates}": "Menurut prior dan data: {estimates}",
  "{estimate} as assumed": "{estimate} sesuai asumsi",
  "The chains disagree, so the estimates are not settled":
    "Rantai-rantainya tidak sepakat, sehingga estimasinya belum dapat dipastikan",
  "From {samples} draws in {chains} chains, which weigh the priors against the data.":
    "Dari {samples} sampel dalam {chains} rantai Markov, yang menimbang prior bersama data.",
  "The data also bears on {inputs}, so that was drawn too, with its distribution as its prior.":
    "Data juga memberi informasi tentang {inputs}, sehingga ikut disampel, dengan sebarannya sebagai prior.",
  "The intervals of the outcomes come from these draws.": "Selang luaran berasal dari sampel ini.",
  "The outcomes are those of the best fit alone. Add “uncertainty” to the study for their intervals.":
    "Luaran hanya berasal dari kecocokan terbaik. Tambahkan “uncertainty” pada studi untuk mendapatkan selangnya.",
  "only its prior": "hanya priornya",
  "Standard deviation of “{column}”": "Simpangan baku “{column}”",
  "Dispersion k of “{column}”": "Dispersi k “{column}”",
  "Its median and 95% interval before the data.": "Median dan selang 95%-nya sebelum ada data.",
  "How far the chains differ. Up to 1.01 is sound.":
    "Seberapa jauh rantai-rantainya berbeda. Hingga 1,01 berarti baik.",
  "Effective size": "Ukuran efektif",
  "How many independent draws these are worth, for the middle and for the ends of the interval. 400 is enough.":
    "Jumlah sampel bebas yang setara, untuk bagian tengah dan ujung selang. 400 sudah cukup.",
  "reported values (95% band)": "nilai yang dilaporkan (pita 95%)",
  "expected curve (95% band)": "kurva harapan (pita 95%)",
  "The narrow band is for the expected curve. The wide one is for single reported values, with their scatter, and holds {share} of the data.":
    "Pita yang sempit menggambarkan kurva harapan. Pita yang lebar menggambarkan tiap nilai yang dilaporkan beserta sebarannya, dan memuat {share} data.",
  "After the data, both leave out what any scenario sets or changes.":
    "Setelah data berakhir, keduanya tidak memuat pengaturan atau perubahan dari skenario mana pun.",
  "Prior against posterior": "Prior dibandingkan posterior",
  "Probability density": "Kepadatan peluang",
  "The prior is what was assumed, and the posterior what follows with the data. Where they match, the data added nothing.":
    "Prior adalah asumsi awal, dan posterior adalah hasilnya setelah digabung dengan data. Jika keduanya sama, data tidak menambah informasi.",
  "Pairs of estimates": "Pasangan estimasi",
  "{name} (correlation {value})": "{name} (korelasi {value})",
  "Each dot is a draw. A narrow streak means that the data pins down a combination of the two, and neither alone.":
    "Setiap titik adalah satu sampel. Pola garis yang sempit berarti data hanya menentukan kombinasi keduanya, bukan masing-masing.",
  "Traces of the chains": "Jejak rantai",
  "chain {number}": "rantai {number}",
  Draw: "Sampel ke-",
  "Sound chains cover the same ground, with no drift and no level stretches.":
    "Rantai yang baik menjelajahi daerah yang sama, tanpa bergeser dan tanpa bagian yang mendatar.",
  "Best fit": "Kecocokan terbaik",
  "The best fit also weighs the priors.": "Kecocokan terbaik juga menimbang prior.",

  "That is for the best fit. It suffices in {share} of {draws} draws of the posterior.":
    "Itu untuk kecocokan terbaik. Nilai tersebut cukup pada {share} dari {draws} sampel posterior.",
  "Over the draws, the value needed is {estimate}.": "Pada seluruh sampel, nilai yang diperlukan adalah {estimate}.",
  "In {share} of the posterior's draws no value in the range will do, and the others need {estimate}.":
    "Pada {share} sampel posterior tidak ada nilai dalam rentang yang cukup, dan sisanya memerlukan {estimate}.",
  "It is not reachable in any draw of the posterior.": "Sasaran ini tidak tercapai pada sampel posterior mana pun.",
  "targets over the draws": "sasaran pada seluruh sampel",

  "Profile likelihood": "Profil likelihood",
  "Profile curves": "Kurva profil",
  profile: "profil",
  profiles: "profil",
  "The data allows {estimates}": "Data memungkinkan {estimates}",
  "{interval} (with a gap)": "{interval} (dengan celah)",
  "anywhere in its range": "di seluruh rentangnya",
  "up to {high}": "hingga {high}",
  "{low} or more": "{low} atau lebih",
  "Each estimate is held at one value after another, while the others are fitted again.":
    "Setiap estimasi ditahan pada berbagai nilai secara bergantian, sementara yang lain dicocokkan ulang.",
  "The priors are left aside.": "Prior tidak diperhitungkan.",
  "Most likely value": "Nilai paling mungkin",
  "95% interval": "Selang 95%",
  "The lower end is open.": "Ujung bawahnya terbuka.",
  "The upper end is open.": "Ujung atasnya terbuka.",
  "The range of {name} sets the lower end.": "Ujung bawahnya ditentukan oleh rentang {name}.",
  "The range of {name} sets the upper end.": "Ujung atasnya ditentukan oleh rentang {name}.",
  "Loss of log-likelihood": "Penurunan log-likelihood",
  "Values at which the curve is under the dotted line fit the data about as well as the best.":
    "Nilai yang kurvanya di bawah garis titik-titik hampir sama cocoknya dengan nilai terbaik.",
  "least-squares": "kuadrat terkecil",
  poisson: "Poisson",
  "negative-binomial": "binomial negatif",
  euler: "Euler",
  auto: "otomatis",
  exact: "eksak",
  leap: "lompatan tau",
  uniform: "seragam",
  loguniform: "log-seragam",
  triangular: "segitiga",
};
