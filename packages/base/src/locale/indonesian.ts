/** The sentences of a model's analysis, by their English text. */
export const INDONESIAN: Readonly<Record<string, string>> = {
  "This model has no R0": "Model ini tidak memiliki R0",
  "Mark the infected compartments to get R0": "Tandai kompartemen terinfeksi untuk memperoleh R0",
  "R0 is {value}": "R0 sebesar {value}",
  "Over a {days}-day cycle, R0 is {value}": "Dalam siklus {days} hari, R0 sebesar {value}",
  "With the rates of day 0, R0 is {value}": "Dengan laju pada hari ke-0, R0 sebesar {value}",
  "{r0}: the model sits on its threshold": "{r0}: model berada tepat di ambangnya",
  "{r0}: an outbreak can start, and the disease can persist": "{r0}: wabah dapat terjadi, dan penyakit dapat menetap",
  "{r0}: an outbreak can start": "{r0}: wabah dapat terjadi",
  "{r0}, yet the disease can persist": "{r0}, namun penyakit dapat menetap",
  "{r0}: a first case dies out": "{r0}: kasus pertama tidak akan meluas",
  "{r0} in the long run, but Rt is {rt} on day 0, so an outbreak can start now":
    "{r0} dalam jangka panjang, tetapi Rt sebesar {rt} pada hari ke-0, sehingga wabah dapat terjadi sekarang",
  "{r0}, but Rt is {rt} in the population as given, so an outbreak cannot grow now":
    "{r0}, tetapi Rt sebesar {rt} pada populasi saat ini, sehingga wabah tidak dapat meluas sekarang",
  "{r0}, but Rt is at most {highest} in the population as given, so an outbreak cannot grow now":
    "{r0}, tetapi Rt paling tinggi {highest} pada populasi saat ini, sehingga wabah tidak dapat meluas sekarang",
  "{r0} and the disease can persist, but Rt is {rt} in the population as given, so an outbreak cannot grow now":
    "{r0} dan penyakit dapat menetap, tetapi Rt sebesar {rt} pada populasi saat ini, sehingga wabah tidak dapat meluas sekarang",
  "The rates repeat on a {days}-day cycle. F and V are their means over that time, which alone would give {averaged}.":
    "Lajunya berulang setiap {days} hari. F dan V adalah rata-ratanya selama itu, yang bila dipakai begitu saja menghasilkan {averaged}.",
  "These are the new infections that the model names. All other flows count as transitions.":
    "Inilah infeksi baru yang ditetapkan oleh model. Semua aliran lain dihitung sebagai perpindahan.",
  "The model names no new infections of its own, so they are the flows that enter an infected compartment from elsewhere, at a rate that reads an infected one.":
    "Model tidak menetapkan sendiri infeksi barunya, sehingga yang dipakai adalah aliran yang masuk ke kompartemen terinfeksi dari luar, dengan laju yang bergantung pada kompartemen terinfeksi.",
  "The parts add up to R0, and “alone” is R0 with no other route. Another choice of new infections may give another R0, but never one on the other side of 1.":
    "Jumlah semua bagian sama dengan R0, dan “sendiri” adalah R0 tanpa jalur lain. Pilihan infeksi baru yang lain dapat menghasilkan R0 yang berbeda, tetapi tidak pernah berpindah sisi terhadap 1.",
  "With no infection present the population follows a cycle. This is where it is on day 0.":
    "Tanpa infeksi, populasi mengikuti suatu siklus. Inilah keadaannya pada hari ke-0.",
  "The rates repeat in time, so the infection follows cycles and no equilibria are given. The infection-free state is stable if R0 is below 1, though an epidemic that is under way may still persist: simulate to see.":
    "Lajunya berulang menurut waktu, sehingga infeksi mengikuti siklus dan titik kesetimbangan tidak diberikan. Keadaan bebas infeksi stabil bila R0 di bawah 1, tetapi wabah yang sudah berjalan mungkin tetap menetap: periksalah dengan simulasi.",
  "The rates change with time, and are taken as they are on day 0.":
    "Lajunya berubah menurut waktu, dan diambil pada nilai hari ke-0.",
  "At the Hopf point {parameter} = {value}, the endemic state begins or ceases to oscillate, with a period of {days} days.":
    "Pada titik Hopf {parameter} = {value}, keadaan endemik mulai atau berhenti berosilasi, dengan periode {days} hari.",
  "No Hopf point, where cycles begin, was found from {low} to {high}.":
    "Titik Hopf, tempat siklus bermula, tidak ditemukan dari {low} sampai {high}.",
  "There is none.": "Tidak ada.",
  "This is where the uninfected compartments settle with the infected held at zero. It is no equilibrium.":
    "Di sinilah kompartemen yang tidak terinfeksi menetap bila yang terinfeksi ditahan di nol. Ini bukan titik kesetimbangan.",
  "The steady state with no infection present.": "Keadaan tunak tanpa infeksi.",
  "a line": "sebuah garis",
  "a plane": "sebuah bidang",
  "a space of {count} dimensions": "ruang berdimensi {count}",
  "Such states form {shape}. The initial values pick this one, with all who are or have been infected counted as susceptible.":
    "Keadaan seperti ini membentuk {shape}. Nilai awal menentukan yang ini, dengan semua yang sedang atau pernah terinfeksi dihitung sebagai rentan.",
  "The model is too large for its equilibria to be sought.":
    "Model ini terlalu besar untuk dicari titik kesetimbangannya.",
  "There is no equilibrium.": "Tidak ada titik kesetimbangan.",
  "There is no endemic equilibrium.": "Tidak ada titik kesetimbangan endemik.",
  "There is one endemic equilibrium|There are {count} endemic equilibria": "Ada {count} titik kesetimbangan endemik",
  "{found}, and no disease-free one.": "{found}, dan tidak ada yang bebas penyakit.",
  stable: "stabil",
  unstable: "tidak stabil",
  marginal: "marginal",
  "Endemic equilibrium": "Titik kesetimbangan endemik",
  "Disease-free equilibrium": "Titik kesetimbangan bebas penyakit",
  "1 zero eigenvalue comes from conservation, and is set aside.|{count} zero eigenvalues come from conservation, and are set aside.":
    "{count} nilai eigen nol berasal dari kekekalan, dan dikesampingkan.",
  "The characteristic polynomial is too long to list, so the verdict rests on the eigenvalues.":
    "Polinomial karakteristiknya terlalu panjang untuk ditulis, sehingga kesimpulan didasarkan pada nilai eigen.",
  "Every Hurwitz determinant is positive, so the Routh-Hurwitz conditions hold.":
    "Semua determinan Hurwitz positif, sehingga syarat Routh-Hurwitz terpenuhi.",
  "The Routh-Hurwitz conditions fail: a determinant is zero to within rounding.":
    "Syarat Routh-Hurwitz tidak terpenuhi: ada determinan yang nol dalam batas pembulatan.",
  "The Routh-Hurwitz conditions fail: determinant {place} is not positive.":
    "Syarat Routh-Hurwitz tidak terpenuhi: determinan ke-{place} tidak positif.",
  "No admissible value of {parameter} gives R0 = 1.": "Tidak ada nilai {parameter} yang sah yang menghasilkan R0 = 1.",
  "R0 is 1 at {parameter} = {value}.": "R0 bernilai 1 pada {parameter} = {value}.",
  "The bifurcation there is forward (a = {a}, b = {b}).": "Bifurkasi di sana adalah bifurkasi maju (a = {a}, b = {b}).",
  "The bifurcation there is backward (a = {a}, b = {b}). Bringing R0 just below 1 does not end an epidemic that is under way.":
    "Bifurkasi di sana adalah bifurkasi mundur (a = {a}, b = {b}). Menurunkan R0 sedikit di bawah 1 tidak mengakhiri epidemi yang sedang berlangsung.",
  "The endemic branch turns back at {parameter} = {value}, where R0 is {r0}.":
    "Cabang endemik berbalik pada {parameter} = {value}, saat R0 sebesar {r0}.",
};
