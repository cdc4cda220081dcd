import type { Topic } from "./entry";

/** Faults in a command line, and in what it points at. */
export const COMMAND = {
  "syntax/pair": {
    en: ['"{text}" cannot be read', "Write it as NAME=VALUE, such as beta=0.4."],
    id: ['"{text}" tidak dapat dibaca', "Tulis sebagai NAMA=NILAI, misalnya beta=0.4."],
  },
  "syntax/change": {
    en: ['"{text}" cannot be read', "Write it as DAY:NAME=VALUE, such as 39:beta=0.3."],
    id: ['"{text}" tidak dapat dibaca', "Tulis sebagai HARI:NAMA=NILAI, misalnya 39:beta=0.3."],
  },
  "wrong-value/whole-flag": {
    en: ["this is not a whole number from {least} to {most}", "Write one in digits alone."],
    id: ["ini bukan bilangan bulat dari {least} sampai {most}", "Tulis dengan angka saja."],
  },
  "wrong-value/decimal-flag": {
    en: ["this is not a number", "Write one with a point for decimals, as in 2.5."],
    id: ["ini bukan bilangan", "Tulis desimal dengan titik, misalnya 2.5."],
  },
  "conflict/file-format": {
    en: ['only "wabah runs export" writes {format}', "Choose table, json or csv."],
    id: ['hanya "wabah runs export" yang menulis {format}', "Pilih table, json, atau csv."],
  },
  "not-found/archive": {
    en: ["there is no archive here", "Name one with --db."],
    id: ["tidak ada arsip di sini", "Sebutkan arsipnya dengan --db."],
  },
  "no-source": {
    en: ["{name} has no path or URL to read again", 'Give it a new version with "wabah data add".'],
    id: ["{name} tidak memiliki jalur atau URL untuk dibaca ulang", 'Tambahkan versi baru dengan "wabah data add".'],
  },
  "ended/command": {
    en: ["run {id} has already ended", '"wabah runs delete {id}" removes it.'],
    id: ["simulasi {id} sudah berakhir", '"wabah runs delete {id}" akan menghapusnya.'],
  },
  "output/terminal": {
    en: ["a workbook cannot be shown in a terminal", "Name a file with --output."],
    id: ["buku kerja tidak dapat ditampilkan di terminal", "Sebutkan berkasnya dengan --output."],
  },
  "output/exists": {
    en: ["the file is there already", "Name another, or remove it first."],
    id: ["berkas ini sudah ada", "Pakai nama lain, atau hapus dahulu berkasnya."],
  },
  "output/unwritable": {
    en: ["the file cannot be written ({cause})", "Check that its folder exists, and has room."],
    id: ["berkas tidak dapat ditulis ({cause})", "Pastikan foldernya ada dan ruangnya cukup."],
  },
} as const satisfies Topic;
