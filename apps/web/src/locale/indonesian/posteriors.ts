export const POSTERIORS: Readonly<Record<string, string>> = {
  "any value in the range alike": "semua nilai dalam rentang sama mungkin",
  "Posterior: weigh the priors against the data, and draw from the result":
    "Posterior: timbang prior bersama data, lalu ambil sampel dari hasilnya",
  "Profiles: find the values of each estimate that the data alone allows":
    "Profil: cari nilai tiap estimasi yang dimungkinkan oleh data saja",
};
