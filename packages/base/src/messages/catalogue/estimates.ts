import type { Topic } from "./entry";

/** What a fit finds wrong once it has run. */
export const ESTIMATES = {
  "no-fit": {
    en: "The fit found no values within the ranges at which the model can be solved. At one of those tried: {cause}",
    id: "Pencocokan tidak menemukan nilai dalam rentang yang membuat model dapat diselesaikan. Pada salah satu nilai yang dicoba: {cause}",
  },
  "not-finite/objective": {
    en: "The objective has no finite value.",
    id: "Fungsi tujuan tidak memiliki nilai berhingga.",
  },
  "not-finite/prediction": {
    en: 'The model has no value to set against "{column}" on day {day:plain}.',
    id: 'Model tidak memiliki nilai untuk dibandingkan dengan "{column}" pada hari ke-{day}.',
  },
  "not-finite/euler": {
    en: "The equation of {name} has no value for the data of day {day:plain}.",
    id: "Persamaan {name} tidak memiliki nilai untuk data hari ke-{day}.",
  },
  "negative-initial/estimated": { en: "{fault}.", id: "{fault}." },

  "at-bound/lower": {
    en: "{name} sits on the lower bound of its range, {bound}, so the data would take it further. Widen the range if that makes sense; if not, the model does not suit the data.",
    id: "{name} berada di batas bawah rentangnya, {bound}, sehingga data akan membawanya lebih jauh. Perlebar rentangnya jika masuk akal; jika tidak, model ini tidak sesuai dengan data.",
  },
  "at-bound/upper": {
    en: "{name} sits on the upper bound of its range, {bound}, so the data would take it further. Widen the range if that makes sense; if not, the model does not suit the data.",
    id: "{name} berada di batas atas rentangnya, {bound}, sehingga data akan membawanya lebih jauh. Perlebar rentangnya jika masuk akal; jika tidak, model ini tidak sesuai dengan data.",
  },
  "at-bound/prior": {
    en: "{name} sits where its prior ends, at {bound}, so the data would take it further. Check the prior, and whether the model suits the data.",
    id: "{name} berada di ujung priornya, {bound}, sehingga data akan membawanya lebih jauh. Periksa priornya, dan apakah model ini sesuai dengan data.",
  },
  "worse-than-naive": {
    en: 'On the last {days} days of "{column}", the model\'s forecast does worse than carrying the last value forward: a mean error of {error:3} against {carried:3}. Treat its projections with caution.',
    id: 'Pada {days} hari terakhir "{column}", prakiraan model lebih buruk daripada sekadar meneruskan nilai terakhir: galat rata-rata {error:3} berbanding {carried:3}. Gunakan proyeksinya dengan hati-hati.',
  },
  "not-converged/fit": {
    en: "The best search was still improving when it was stopped. Estimate fewer values, or narrow their ranges.",
    id: "Pencarian terbaik masih membaik ketika dihentikan. Kurangi nilai yang diestimasi, atau persempit rentangnya.",
  },
  overdispersed: {
    en: "The counts scatter {factor:2} times as much as a Poisson allows, and the intervals were widened to match. negative-binomial may suit them better.",
    id: "Sebaran hitungannya {factor:2} kali lipat dari yang dimungkinkan Poisson, dan intervalnya telah diperlebar. negative-binomial mungkin lebih sesuai.",
  },
  "correlated-residuals": {
    en: "The residuals of {columns} run in streaks above and below the curve, so the intervals and bands are too narrow. The model misses part of the pattern, or the column is a running total.",
    id: "Residu {columns} berderet di atas lalu di bawah kurva, sehingga interval dan pitanya terlalu sempit. Ada pola yang tidak tertangkap model, atau kolomnya kumulatif.",
  },
  "starts-disagree/rival": {
    en: "The starts disagree: {values} fits as well as the estimates that are reported.",
    id: "Hasil dari titik-titik awal tidak sama: {values} sama cocoknya dengan estimasi yang dilaporkan.",
  },
  "starts-disagree/value": { en: "{name} = {value:4}", id: "{name} = {value:4}" },
  "starts-disagree/few": {
    en: 'The starts disagree: only {agreeing} of {starts} reached the best fit, so a better one may exist. Narrow the ranges, or raise "starts".',
    id: 'Hasil dari titik-titik awal tidak sama: hanya {agreeing} dari {starts} yang mencapai kecocokan terbaik, sehingga mungkin ada yang lebih baik. Persempit rentangnya, atau naikkan "starts".',
  },
  "unidentifiable/several": {
    en: "The data cannot tell {names} apart: a change in one is made up by the others. Fix one of them, or observe another series.",
    id: "Data tidak dapat membedakan {names}: perubahan pada yang satu diimbangi oleh yang lain. Tetapkan nilai salah satunya, atau amati deret lain.",
  },
  "unidentifiable/one": {
    en: "The data says next to nothing about {name}. Fix it, or observe a series that it moves.",
    id: "Data hampir tidak memberi informasi tentang {name}. Tetapkan nilainya, atau amati deret yang dipengaruhinya.",
  },
} as const satisfies Topic;
