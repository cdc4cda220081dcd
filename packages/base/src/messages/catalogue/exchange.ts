import type { Topic } from "./entry";

/** Reading SBML. A `feature/` completes "... is not supported", and a `flaw/` is what makes a file invalid. */
export const EXCHANGE = {
  xml: {
    en: ["this is not valid XML ({detail})", "Check that it was saved whole."],
    id: ["ini bukan XML yang sah ({detail})", "Pastikan berkasnya tersimpan utuh."],
  },
  doctype: {
    en: ["a DOCTYPE (DTD) and its entities are not allowed", "SBML needs none. Remove it."],
    id: ["DOCTYPE (DTD) dan entitasnya tidak diizinkan", "SBML tidak memerlukannya. Hapus bagian itu."],
  },
  "limit/xml-depth": {
    en: ["the XML is nested too deeply", "Flatten its formulas."],
    id: ["XML ini bersarang terlalu dalam", "Sederhanakan rumus-rumusnya."],
  },
  "limit/sbml-depth": {
    en: ["the formulas are nested too deeply", "Flatten them."],
    id: ["rumus-rumusnya bersarang terlalu dalam", "Sederhanakan rumus-rumus itu."],
  },
  "limit/sbml-terms": {
    en: [
      "written out, the formula passes the limit of {limit} terms",
      "Move its repeated parts into assignment rules.",
    ],
    id: [
      "setelah dijabarkan, rumus ini melampaui batas {limit} suku",
      "Pindahkan bagian yang berulang ke aturan penugasan (assignmentRule).",
    ],
  },
  "sbml/other-xml": {
    en: ["this is XML, but <{tag}> is not SBML", "Export the model as SBML Level 2 or 3."],
    id: ["ini XML, tetapi <{tag}> bukan SBML", "Ekspor modelnya sebagai SBML Level 2 atau 3."],
  },
  "unsupported/level": {
    en: ["SBML Level {level} is not supported", "Convert it to Level 2 or 3."],
    id: ["SBML Level {level} tidak didukung", "Ubah ke Level 2 atau 3."],
  },

  "unsupported/sbml": {
    en: [
      "{feature} is not supported",
      "Wabah would give wrong numbers without it. Rewrite that part, or use a full SBML simulator.",
    ],
    id: [
      "{feature} tidak didukung",
      "Tanpa bagian itu Wabah akan memberi angka yang salah. Tulis ulang bagian itu, atau gunakan simulator SBML yang lengkap.",
    ],
  },
  "feature/package": { en: "the required package {name}", id: "paket wajib {name}" },
  "feature/algebraic-rule": { en: "an algebraic rule (algebraicRule)", id: "aturan aljabar (algebraicRule)" },
  "feature/constraint": { en: "a constraint", id: "kendala (constraint)" },
  "feature/fast-reaction": { en: "the fast reaction {name}", id: "reaksi cepat {name}" },
  "feature/varying-size": {
    en: "the compartment {name}, whose size varies,",
    id: "kompartemen {name}, yang ukurannya berubah-ubah,",
  },
  "feature/symbol": { en: "the symbol {name}", id: "simbol {name}" },
  "feature/function": { en: "the function {name}", id: "fungsi {name}" },
  "feature/element": { en: "the MathML element <{tag}>", id: "elemen MathML <{tag}>" },
  "feature/operator": {
    en: "the MathML operator <{tag}> with {count} {count:argument|arguments}",
    id: "operator MathML <{tag}> dengan {count} argumen",
  },
  "feature/number-base": { en: "a number in base {base}", id: "bilangan berbasis {base}" },
  "feature/number-type": { en: "a number of type {type}", id: "bilangan bertipe {type}" },
  "feature/event": { en: "an event", id: "sebuah peristiwa (event)" },
  "feature/named-event": { en: 'the event "{name}"', id: 'peristiwa "{name}"' },
  "feature/event-on-rule": {
    en: "{event}, which sets {name}, which has a rule,",
    id: "{event}, yang mengubah {name} padahal {name} memiliki aturan,",
  },
  "feature/simultaneous-events": {
    en: "{event}, which fires at the same time as another event that sets {name},",
    id: "{event}, yang terjadi bersamaan dengan peristiwa lain yang mengubah {name},",
  },
  "feature/event-reads-state": {
    en: "{event}, which keeps the changing value of {name} through a delay,",
    id: "{event}, yang menyimpan nilai {name} yang terus berubah selama penundaan,",
  },
  "feature/event-trigger": {
    en: "{event}, whose trigger holds for an instant and reads the state,",
    id: "{event}, yang pemicunya hanya berlaku sesaat dan membaca keadaan,",
  },
  "feature/event-delayed-trigger": {
    en: "{event}, which has a delay and a trigger that is no fixed time,",
    id: "{event}, yang memiliki penundaan dan pemicu yang bukan waktu tertentu,",
  },
  "feature/event-priority": { en: "{event}, whose priority varies,", id: "{event}, yang prioritasnya berubah-ubah," },
  "feature/event-delay": {
    en: "{event}, whose delay varies or can be cut short,",
    id: "{event}, yang penundaannya berubah-ubah atau dapat dibatalkan,",
  },

  "sbml/invalid": {
    en: ["{flaw}", "Correct it, or check the file with an SBML validator."],
    id: ["{flaw}", "Perbaiki, atau periksa berkasnya dengan validator SBML."],
  },
  "flaw/no-model": { en: "the file has no model", id: "berkas ini tidak memuat model" },
  "flaw/not-a-number": { en: '"{text}" is not a number', id: '"{text}" bukan angka' },
  "flaw/empty": { en: "<{tag}> is empty", id: "<{tag}> kosong" },
  "flaw/piece": { en: "a piece needs a value and a condition", id: "<piece> memerlukan nilai dan syarat" },
  "flaw/undefined-function": { en: "the function {name} is not defined", id: "fungsi {name} tidak didefinisikan" },
  "flaw/recursion": { en: "the function {name} calls itself", id: "fungsi {name} memanggil dirinya sendiri" },
  "flaw/arguments": {
    en: "the function {name} takes {count} {count:argument|arguments}, not {given}",
    id: "fungsi {name} menerima {count} argumen, bukan {given}",
  },
  "flaw/free-name": {
    en: "the function {name} reads {read}, which is not one of its arguments",
    id: "fungsi {name} membaca {read}, yang bukan argumennya",
  },
  "flaw/no-id": { en: "a {tag} has no id", id: "ada {tag} yang tidak memiliki id" },
  "flaw/repeated-id": { en: "the id {id} is used twice", id: "id {id} dipakai dua kali" },
  "flaw/unknown-id": { en: 'there is nothing with the id "{id}"', id: 'tidak ada yang memiliki id "{id}"' },
  "flaw/two-rules": { en: "{name} has two rules", id: "{name} memiliki dua aturan" },
  "flaw/circular": { en: "{name} depends on itself", id: "{name} bergantung pada dirinya sendiri" },
  "flaw/no-value": { en: "the {tag} {name} has no value", id: "{tag} {name} tidak memiliki nilai" },
  "flaw/no-law": {
    en: "the reaction {name} has no kinetic law, and so no rate",
    id: "reaksi {name} tidak memiliki hukum kinetik, sehingga tidak memiliki laju",
  },
  "flaw/not-a-species": { en: "{name} is not a species", id: "{name} bukan spesies" },
  "flaw/fixed-species": {
    en: "{name} is constant or has a rule, and so cannot be changed by a reaction",
    id: "{name} konstan atau memiliki aturan, sehingga tidak dapat diubah oleh reaksi",
  },

  "optional-package": {
    en: "<{tag}> belongs to an optional package, and is passed over.",
    id: "<{tag}> termasuk paket opsional, dan dilewati.",
  },
  "time-unit/days": {
    en: 'The file\'s unit of time is {length:4} days. Nothing is converted, so read each "day" as that unit.',
    id: 'Satuan waktu berkas ini {length:4} hari. Tidak ada yang dikonversi, jadi bacalah setiap "hari" sebagai satuan itu.',
  },
  "time-unit/seconds": {
    en: 'The file\'s unit of time is {length:plain} s. Nothing is converted, so read each "day" as that unit.',
    id: 'Satuan waktu berkas ini {length} detik. Tidak ada yang dikonversi, jadi bacalah setiap "hari" sebagai satuan itu.',
  },
  "renamed/sbml": {
    en: 'The id "{id}" is reserved in Wabah, and is renamed "{name}".',
    id: 'Id "{id}" adalah nama khusus di Wabah, dan diganti menjadi "{name}".',
  },
  "no-size": {
    en: "The compartment {name} has no size, and is given 1.",
    id: "Kompartemen {name} tidak memiliki ukuran, dan diberi ukuran 1.",
  },
  "initial-assignment": {
    en: "Initial assignments give {names}. Each is read as a definition, so it also follows a later change to a parameter that it reads.",
    id: "{names} ditetapkan oleh penugasan awal. Masing-masing dibaca sebagai definisi, sehingga ikut berubah jika parameter yang dibacanya diubah kemudian.",
  },
  "event-order": {
    en: "Events read the value that others give {name}, so their times must keep the file's order. In another, {name} has no value.",
    id: "Ada peristiwa yang membaca nilai {name} dari peristiwa lain, sehingga waktunya harus mengikuti urutan dalam berkas. Dalam urutan lain, {name} tidak memiliki nilai.",
  },
} as const satisfies Topic;
