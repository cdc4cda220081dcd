import type { Topic } from "./entry";

/** Priors, posteriors and profiles. */
export const POSTERIORS = {
  "wrong-value/prior-outside": {
    en: [
      "the prior of {name} gives next to no probability to its range, {low} to {high}",
      "Check both. A lognormal takes the logarithm of its median, as in [log(0.1), 0.4].",
    ],
    id: [
      "prior {name} hampir tidak memberi peluang pada rentangnya, {low} sampai {high}",
      "Periksa keduanya. Sebaran lognormal memakai logaritma mediannya, misalnya [log(0.1), 0.4].",
    ],
  },
  "conflict/posterior-euler": {
    en: [
      '"posterior" does not go with the method "euler"',
      "That method matches steps between rows, and has no likelihood of the rows themselves. Use least-squares, poisson or negative-binomial.",
    ],
    id: [
      '"posterior" tidak dapat dipakai dengan metode "euler"',
      "Metode itu mencocokkan langkah antarbaris, dan tidak memiliki likelihood untuk barisnya sendiri. Gunakan least-squares, poisson atau negative-binomial.",
    ],
  },
  "too-few-rows/scatter": {
    en: [
      '"{column}" has {count} {count:value|values}, too few to tell how much it scatters',
      'Priors, posteriors and profiles need that. Give it a "weight": the variance of the other columns over its own.',
    ],
    id: [
      '"{column}" hanya memiliki {count} nilai, terlalu sedikit untuk mengetahui sebarannya',
      'Prior, posterior dan profil memerlukannya. Berikan "weight": varians kolom lain dibagi variansnya sendiri.',
    ],
  },

  "overdispersed/likelihood": {
    en: "The counts scatter {factor:2} times as much as a Poisson allows. A posterior or a profile takes the Poisson at its word, so its intervals should be about {times:2} times as wide. Use negative-binomial.",
    id: "Sebaran hitungannya {factor:2} kali lipat dari yang dimungkinkan Poisson. Posterior dan profil menganggap Poisson benar, sehingga intervalnya seharusnya sekitar {times:2} kali lebih lebar. Gunakan negative-binomial.",
  },
  "uneven-weights": {
    en: "With their weights, one column still scatters {times:2} times as widely as another. A posterior or a profile takes the weights at their word, and so trusts that column too much. Leave the weights out, and each column gets a scatter of its own.",
    id: "Setelah diberi bobot, sebaran satu kolom masih {times:2} kali lebih lebar daripada kolom lain. Posterior dan profil menganggap bobot itu benar, sehingga terlalu memercayai kolom tersebut. Hapus bobotnya, agar setiap kolom mendapat sebarannya sendiri.",
  },
  "posterior/dispersion": { en: 'the dispersion of "{column}"', id: 'dispersi "{column}"' },
  "chains-disagree": {
    en: "The chains disagree about {names} (R-hat up to {rhat:3}, where 1.01 is sound), so do not rely on the posterior or on the intervals drawn from it. Far-apart values may fit about equally well: look at the traces, and then narrow a range or add a prior.",
    id: "Rantai-rantai Markov tidak sepakat tentang {names} (R-hat hingga {rhat:3}, padahal seharusnya paling tinggi 1,01), jadi jangan andalkan posterior maupun interval yang diambil darinya. Nilai yang berjauhan mungkin sama cocoknya: lihat jejak rantainya, lalu persempit rentang atau tambahkan prior.",
  },
  "few-effective-draws": {
    en: 'The posterior of {names} is rough: its draws are worth as few as {ess} independent ones, with an R-hat up to {rhat:4}. Sound figures are 400 and 1.01. Raise "samples", or add priors.',
    id: 'Posterior {names} masih kasar: sampelnya hanya setara dengan {ess} sampel bebas, dengan R-hat hingga {rhat:4}. Angka yang memadai adalah 400 dan 1,01. Naikkan "samples", atau tambahkan prior.',
  },
  "few-effective-draws/size": {
    en: 'The posterior of {names} is rough: its draws are worth as few as {ess} independent ones, where 400 is sound. Raise "samples", or add priors.',
    id: 'Posterior {names} masih kasar: sampelnya hanya setara dengan {ess} sampel bebas, padahal seharusnya paling sedikit 400. Naikkan "samples", atau tambahkan prior.',
  },
  "few-effective-draws/rhat": {
    en: 'The posterior of {names} is rough: its chains differ a little, with an R-hat up to {rhat:4}, where 1.01 is sound. Raise "samples", or add priors.',
    id: 'Posterior {names} masih kasar: rantai-rantainya sedikit berbeda, dengan R-hat hingga {rhat:4}, padahal seharusnya paling tinggi 1,01. Naikkan "samples", atau tambahkan prior.',
  },
  "only-prior": {
    en: "The posterior of {names} is only its prior: the data adds next to nothing. Its interval is what was assumed, and is no finding.",
    id: "Posterior {names} hanyalah priornya: data hampir tidak menambah informasi. Intervalnya adalah asumsi, bukan temuan.",
  },
  "prior-against-data": {
    en: "The data pulls {names} far into a tail of the prior, so the posterior is a compromise that suits neither. Check the prior and its unit, and whether the model suits the data.",
    id: "Data menarik {names} jauh ke ekor priornya, sehingga posteriornya merupakan kompromi yang tidak sesuai dengan keduanya. Periksa prior dan satuannya, serta apakah model sesuai dengan data.",
  },
  "posterior-replaces-vary": {
    en: 'The draws of {names} come from the posterior. What "vary" and "correlate" say of it serves only a sensitivity analysis. To have it count in the fit, give it as the estimate\'s "prior".',
    id: 'Sampel {names} diambil dari posterior. Isi "vary" dan "correlate" tentangnya hanya dipakai untuk analisis sensitivitas. Agar ikut diperhitungkan dalam pencocokan, berikan sebagai "prior" pada estimasinya.',
  },

  "better-optimum": {
    en: 'A profile found a better fit than the one that is reported: {values}. The estimates and scenarios do not use it. Raise "starts", or narrow the ranges round those values.',
    id: 'Profil menemukan kecocokan yang lebih baik daripada yang dilaporkan: {values}. Estimasi dan skenario belum memakainya. Naikkan "starts", atau persempit rentang di sekitar nilai itu.',
  },
  "open/lower": { en: "no lower limit on {name}", id: "tidak ada batas bawah untuk {name}" },
  "open/upper": { en: "no upper limit on {name}", id: "tidak ada batas atas untuk {name}" },
  "open/both": { en: "no limit either way on {name}", id: "tidak ada batas bawah maupun atas untuk {name}" },
  "open-interval/range": {
    en: "Within the ranges, the data sets {ends}. Only other data or a prior can close such an end.",
    id: "Dalam rentang yang diberikan, menurut data {ends}. Ujung seperti itu hanya dapat ditutup oleh data lain atau prior.",
  },
  "open-interval/held": {
    en: "The profile interval of {names} ends where the range of {others} does, so that end is not the data's alone. A wider range would move it.",
    id: "Interval profil {names} berakhir di tempat rentang {others} berakhir, sehingga ujung itu bukan dari data saja. Rentang yang lebih lebar akan menggesernya.",
  },
} as const satisfies Topic;
