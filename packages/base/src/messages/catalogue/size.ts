import type { Topic } from "./entry";

/** What is left out of a model that is too large for it. */
export const SIZE = {
  "too-large/equilibria": {
    en: "The equilibria and their stability are left out. The model has {count} compartments, and they are sought for up to {limit}.",
    id: "Titik kesetimbangan dan kestabilannya dilewati. Model ini memiliki {count} kompartemen, sedangkan pencariannya dilakukan sampai {limit} kompartemen.",
  },
  "too-large/matrices": {
    en: "The matrices F and V are not listed, since each has {count} rows. R0 is computed from them in full.",
    id: "Matriks F dan V tidak dicantumkan karena masing-masing memiliki {count} baris. R0 tetap dihitung dari matriks lengkapnya.",
  },
  "too-large/bifurcation": {
    en: "The bifurcation diagram is left out. The model has {count} compartments, and it is drawn for up to {limit}.",
    id: "Diagram bifurkasi dilewati. Model ini memiliki {count} kompartemen, sedangkan diagramnya dibuat sampai {limit} kompartemen.",
  },
  "too-large/elasticities": {
    en: "The elasticities are left out. Here R0 would have to be solved anew for each of {count} parameters, and the model is too large for that.",
    id: "Elastisitas dilewati. Di sini R0 harus dihitung ulang untuk masing-masing dari {count} parameter, dan model ini terlalu besar untuk itu.",
  },
  "too-large/parts": {
    en: "The elasticities and each route's part of R0 are left out. The model has {count} flows, and they are given for up to {limit}. An outcome such as elasticity(beta) still gives an elasticity.",
    id: "Elastisitas dan bagian tiap jalur dalam R0 dilewati. Model ini memiliki {count} aliran, sedangkan keduanya diberikan sampai {limit} aliran. Luaran seperti elasticity(beta) tetap memberikan elastisitas.",
  },
  "too-large/rt": {
    en: "Rt is left out of the series, since the model has more than {limit} infected compartments. To have it, add `series: { Rt: Rt }` to a study, or `--series Rt` to the command.",
    id: "Rt tidak disertakan dalam deret karena model ini memiliki lebih dari {limit} kompartemen terinfeksi. Untuk memperolehnya, tambahkan `series: { Rt: Rt }` pada studi, atau `--series Rt` pada perintah.",
  },
  "no-r0/unsettled": {
    en: "no steady state without infection was found in the steps that a model of this size can afford. It may have none. Rt on day 0 needs no such state.",
    id: "keadaan tunak tanpa infeksi tidak ditemukan dalam jumlah langkah yang terjangkau untuk model sebesar ini. Mungkin memang tidak ada. Rt pada hari ke-0 tidak memerlukan keadaan itu.",
  },
  "no-r0/too-large": {
    en: "the rates repeat in time, and a periodic R0 is computed for up to {limit} compartments, not {count}. The outcome r0(0) gives R0 at the rates of day 0.",
    id: "lajunya berulang menurut waktu, dan R0 periodik dihitung sampai {limit} kompartemen, bukan {count}. Luaran r0(0) memberikan R0 pada laju hari ke-0.",
  },
} as const satisfies Topic;
