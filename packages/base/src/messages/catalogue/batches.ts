import type { Topic } from "./entry";

/** What can go wrong among the samples of a batch. */
export const BATCHES = {
  "samples/sweep": { en: "sweep samples", id: "sampel sapuan" },
  "samples/targets": { en: "targets samples", id: "sampel pencarian target" },
  "samples/uncertainty": { en: "uncertainty samples", id: "sampel ketidakpastian" },
  "samples/method": { en: "{method} samples", id: "sampel {method}" },

  "sample/negative": { en: "a compartment falls below zero", id: "sebuah kompartemen turun di bawah nol" },
  "sample/missing": { en: "{name} has no value", id: "{name} tidak memiliki nilai" },
  "sample/value": { en: "{name} = {value:4}", id: "{name} = {value:4}" },
  "sample/example": { en: "At {values}, for one: {cause}.", id: "Contohnya pada {values}: {cause}." },
  "sample/example-sentence": { en: "At {values}, for one: {cause}", id: "Contohnya pada {values}: {cause}" },
  "sample/absent": {
    en: "{name} has no value in {count} of {solves} {samples}.",
    id: "{name} tidak memiliki nilai pada {count} dari {solves} {samples}.",
  },
  "sample/always-absent": {
    en: "{name} has no value in {count} of {solves} {samples}, which leaves none to give it a result.",
    id: "{name} tidak memiliki nilai pada {count} dari {solves} {samples}, sehingga tidak ada sampel yang memberinya hasil.",
  },
  "sample/also-absent": { en: "{earlier} {next}", id: "{earlier} {next}" },

  "failed-samples": {
    en: "{count} of {solves} {samples} failed, and the results describe only the others. {example}",
    id: "{count} dari {solves} {samples} gagal, dan hasilnya hanya menggambarkan sampel lainnya. {example}",
  },
  "failed-samples/all": {
    en: "{count} of {solves} {samples} failed, which leaves none to give a result. {example}",
    id: "{count} dari {solves} {samples} gagal, sehingga tidak ada sampel yang memberikan hasil. {example}",
  },
  "null-samples/all": { en: "{absent} {example}", id: "{absent} {example}" },
  "null-samples": {
    en: "{absent} Its results describe only the others. {example}",
    id: "{absent} Hasilnya hanya menggambarkan sampel lainnya. {example}",
  },
  "negative/samples": {
    en: "A compartment goes negative in {count} of {solves} {samples}. {example}",
    id: "Sebuah kompartemen menjadi negatif pada {count} dari {solves} {samples}. {example}",
  },
  "in-some-samples": { en: "In some {samples}: {warning}", id: "Pada sebagian {samples}: {warning}" },
} as const satisfies Topic;
