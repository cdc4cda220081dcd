import type { Topic } from "./entry";

/** A table's file, its sheets, its columns and its numbers. */
export const TABLES = {
  "empty/table": {
    en: ["the file is empty", "Check that it was saved or downloaded."],
    id: ["berkas ini kosong", "Periksa apakah berkas sudah tersimpan atau terunduh."],
  },
  "format/pdf": {
    en: ["this is a PDF", "Ask its publisher for the table as CSV or xlsx."],
    id: ["ini berkas PDF", "Mintalah tabelnya dalam bentuk CSV atau xlsx kepada penerbitnya."],
  },
  "format/web-page": {
    en: ["this is a web page or XML, and not a table", "Use the link that gives the raw file."],
    id: ["ini halaman web atau XML, bukan tabel", "Gunakan tautan yang memberikan berkas aslinya."],
  },
  "format/json": {
    en: ["this is not valid JSON", "Check that it was downloaded whole."],
    id: ["ini bukan JSON yang sah", "Periksa apakah berkas terunduh seluruhnya."],
  },
  "format/damaged": {
    en: ["this workbook or archive is damaged", "Download or save it again, as .xlsx or CSV if you can."],
    id: ["buku kerja atau arsip ini rusak", "Unduh atau simpan ulang, sebaiknya sebagai .xlsx atau CSV."],
  },
  "format/locked": {
    en: ["this is no workbook, or it is damaged or has a password", "Save it as .xlsx or CSV, with no password."],
    id: ["ini bukan buku kerja, atau rusak atau berkata sandi", "Simpan sebagai .xlsx atau CSV, tanpa kata sandi."],
  },
  "format/no-table": {
    en: ["this archive has no table in it", "It needs a CSV, a workbook or a JSON file."],
    id: ["arsip ini tidak berisi tabel", "Isinya harus berupa CSV, buku kerja, atau berkas JSON."],
  },
  "format/not-loaded": {
    en: [
      "an .xls workbook cannot be read without waiting",
      "Read it with parseTable and pass on the result as JSON text, or save it as .xlsx or CSV.",
    ],
    id: [
      "buku kerja .xls tidak dapat dibaca secara sinkron",
      "Baca dengan parseTable lalu teruskan hasilnya sebagai teks JSON, atau simpan sebagai .xlsx atau CSV.",
    ],
  },
  "limit/cells": {
    en: ["the workbook passes the limit of {most} cells", "Keep only the part that you need."],
    id: ["buku kerja ini melampaui batas {most} sel", "Sisakan hanya bagian yang Anda perlukan."],
  },
  quote: {
    en: ["a quotation mark is never closed", "Close it, or remove it. As it stands it swallows the rows below."],
    id: [
      "ada tanda kutip yang tidak ditutup",
      "Tutup atau hapus tanda itu. Jika dibiarkan, baris di bawahnya ikut tertelan.",
    ],
  },
  ragged: {
    en: [
      "the row has {cells} cells and the header has {headings}",
      "A number with the separator in it, such as 1,204, needs quotation marks round it.",
    ],
    id: [
      "baris ini memiliki {cells} sel, sedangkan judul kolomnya {headings}",
      "Angka yang memuat tanda pemisah, seperti 1,204, harus diapit tanda kutip.",
    ],
  },

  "unknown-sheet": { en: ['there is no sheet "{name}"', "{advice}"], id: ['tidak ada lembar "{name}"', "{advice}"] },
  "advice/sheets": { en: "The sheets are {names:quoted}.", id: "Lembar yang ada: {names:quoted}." },
  "advice/one-table": { en: "This file has one table only.", id: "Berkas ini hanya berisi satu tabel." },
  "advice/hint-and-list": { en: "{hint} {known}", id: "{hint} {known}" },
  "several-sheets/alike": {
    en: ["several sheets have the same columns", "Choose one with sheet (--sheet): {names:quoted}."],
    id: ["beberapa lembar memiliki kolom yang sama", "Pilih salah satu dengan sheet (--sheet): {names:quoted}."],
  },
  "several-sheets/first": {
    en: 'The sheet "{name}" was read. Choose another with sheet (--sheet): {names:quoted}.',
    id: 'Lembar "{name}" yang dibaca. Pilih lembar lain dengan sheet (--sheet): {names:quoted}.',
  },
  "hidden-sheet": {
    en: 'The sheet "{name}" was read although it is hidden, as no other has a table.',
    id: 'Lembar "{name}" dibaca meskipun tersembunyi, karena lembar lain tidak berisi tabel.',
  },
  "several-tables/below": {
    en: [
      "a second table begins here, with other columns",
      "Give each table a sheet or a file of its own. A study can join them by date.",
    ],
    id: [
      "tabel kedua dimulai di sini, dengan kolom yang berbeda",
      "Beri setiap tabel lembar atau berkasnya sendiri. Studi dapat menggabungkannya menurut tanggal.",
    ],
  },
  "several-tables/beside": {
    en: [
      "a second table begins in column {column:plain}, with dates of its own",
      "Give each table a sheet or a file of its own. A study can join them by date.",
    ],
    id: [
      "tabel kedua dimulai di kolom {column:plain}, dengan tanggalnya sendiri",
      "Beri setiap tabel lembar atau berkasnya sendiri. Studi dapat menggabungkannya menurut tanggal.",
    ],
  },
  "no-header": {
    en: "The table has no header, so its columns are named by their places.",
    id: "Tabel ini tidak memiliki judul kolom, sehingga kolomnya dinamai menurut urutannya.",
  },

  "unknown-column/dates": {
    en: ['there is no column "{name}" of dates, periods or days', "{advice}"],
    id: ['tidak ada kolom "{name}" yang berisi tanggal, periode, atau hari', "{advice}"],
  },
  "unknown-column/rows": {
    en: ['there is no column "{name}" to choose rows by', "{advice}"],
    id: ['tidak ada kolom "{name}" untuk memilih baris', "{advice}"],
  },
  "advice/table-columns": { en: "The columns are {names:quoted}.", id: "Kolom yang ada: {names:quoted}." },
  "advice/table-values": { en: "Its values are {values:quoted}.", id: "Nilai yang ada: {values:quoted}." },
  "no-rows/where": {
    en: ["no row has {conditions}", "{advice}"],
    id: ["tidak ada baris dengan {conditions}", "{advice}"],
  },
  "no-rows/together": {
    en: ["no row has {conditions}", "Loosen where (--where)."],
    id: ["tidak ada baris dengan {conditions}", "Longgarkan where (--where)."],
  },
  "table/both": { en: "{first} and {second}", id: "{first} dan {second}" },
  "several-rows/choose": {
    en: ["{subject} (lines {lines})", 'Choose with where (--where), as in --where "{example}". {values} {advice}'],
    id: ["{subject} (baris {lines})", 'Pilih dengan where (--where), misalnya --where "{example}". {values} {advice}'],
  },
  "several-rows/alike": {
    en: [
      "{subject} (lines {lines})",
      "They are neither added up nor dropped for you. Keep one, or choose with where (--where). {advice}",
    ],
    id: [
      "{subject} (baris {lines})",
      "Baris itu tidak dijumlahkan ataupun dibuang dengan sendirinya. Sisakan satu, atau pilih dengan where (--where). {advice}",
    ],
  },
  "several-rows/columns": {
    en: ["{when} heads several columns", "Keep one."],
    id: ["{when} menjadi judul beberapa kolom", "Sisakan satu."],
  },
  "table/several-rows": { en: "{when} has several rows", id: "{when} memiliki beberapa baris" },
  "table/overlap": {
    en: "the row that ends on {when} shares days with another",
    id: "baris yang berakhir pada {when} tumpang tindih dengan baris lain",
  },
  "table/column-has": { en: '"{name}" has {values:quoted}.', id: '"{name}" berisi {values:quoted}.' },
  "advice/or-sum": {
    en: "To add them up, use sum (--sum), and to give each its own column, by (--by).",
    id: "Untuk menjumlahkannya gunakan sum (--sum), dan untuk memberi masing-masing kolom sendiri gunakan by (--by).",
  },
  "advice/no-sum": {
    en: "To add them up would count those days twice.",
    id: "Jika dijumlahkan, hari-hari itu akan terhitung dua kali.",
  },
  "repeated-rows/once": {
    en: "The same row is repeated for {dates}, and counts once.",
    id: "Baris yang sama berulang untuk {dates}, dan dihitung sekali.",
  },
  "several-places": {
    en: 'The rows differ in "{name}" ({places:quoted}), and are read as one series. Choose one with where (--where).',
    id: 'Baris-baris berbeda dalam "{name}" ({places:quoted}), tetapi dibaca sebagai satu deret. Pilih salah satu dengan where (--where).',
  },

  "no-numbers": {
    en: [
      "the dated rows have no numbers",
      "A table needs a column of counts for each date. For a list with one row a case, use count (--count).",
    ],
    id: [
      "baris yang bertanggal tidak berisi angka",
      "Tabel memerlukan kolom jumlah untuk setiap tanggal. Untuk daftar dengan satu baris per kasus, gunakan count (--count).",
    ],
  },
  "ambiguous-number": {
    en: 'In "{name}", "{text}" is ambiguous and was read as {value:plain}. If it means {rejected:plain}, set decimal (--decimal) to {other}.',
    id: 'Di "{name}", "{text}" bermakna ganda, karena pemisahnya bisa tanda ribuan atau tanda desimal. Yang dipakai adalah {value}, bukan {rejected}. Jika keliru, atur decimal (--decimal) ke {other}.',
  },
  "not-a-number": {
    en: 'In "{name}", whose decimal mark is a {mark}, {count} of the cells cannot be read as numbers and are taken as missing: {examples}.',
    id: 'Di "{name}", yang tanda desimalnya {mark}, {count} sel tidak terbaca sebagai angka dan dianggap kosong: {examples}.',
  },
  "decimal-mark/point": { en: "point", id: "titik" },
  "decimal-mark/comma": { en: "comma", id: "koma" },
  "error-cells": {
    en: 'In "{name}", cells whose formulas have an error or no result are taken as missing: {examples}.',
    id: 'Di "{name}", sel yang rumusnya galat atau tanpa hasil dianggap kosong: {examples}.',
  },
  "lost-thousands": {
    en: 'In "{name}", {value:plain} on {when} stands beside a number in the hundreds. If its point was a thousands mark, every such value is a thousand times too small, and the file must be corrected.',
    id: 'Di "{name}", {value:plain} pada {when} bersebelahan dengan angka ratusan. Jika titiknya adalah pemisah ribuan, setiap nilai seperti itu seribu kali terlalu kecil, dan berkasnya harus diperbaiki.',
  },
  "cumulative-falls": {
    en: '"{name}" looks cumulative, but falls on {falls}.',
    id: '"{name}" tampak kumulatif, tetapi turun pada {falls}.',
  },
  "table/fall": { en: "{when} (by {amount})", id: "{when} (sebesar {amount})" },
  "table/cell-on": { en: '"{text}" on {when}', id: '"{text}" pada {when}' },
  "table/day": { en: "day {day:plain}", id: "hari ke-{day}" },
  "table/line": { en: "line {line:plain}", id: "baris {line:plain}" },
  "table/from-to": { en: "{first} to {last}", id: "{first} sampai {last}" },
} as const satisfies Topic;
