import type { Topic } from "./entry";

/** A parameter's values, where they come from a table. */
export const GROUP_TABLES = {
  "missing-key/value": {
    en: ["{name} has no value", 'Give it a "value", or with groups a "file" to read its values from.'],
    id: ["{name} tidak memiliki nilai", 'Isi "value", atau jika berkelompok, "file" yang memuat nilainya.'],
  },
  "conflict/value-and-file": {
    en: ['{name} has both a "value" and "{key}", which is for reading a table', "Keep one of the two."],
    id: [
      '{name} memiliki "value" sekaligus "{key}", yang dipakai untuk membaca tabel',
      "Pertahankan salah satunya saja.",
    ],
  },
  "not-found/values": {
    en: [
      'the values of {name} are in "{file}", which did not come with the model',
      "Run the command on the model's own file, choose the table in the model editor, or give the library its contents.",
    ],
    id: [
      'nilai {name} ada di "{file}", yang tidak disertakan bersama model',
      "Jalankan perintah pada berkas model itu sendiri, pilih tabelnya di penyunting model, atau berikan isinya kepada pustaka.",
    ],
  },
  "format/old-values": {
    en: ["a model cannot take values from this kind of workbook", "Save it as .xlsx or CSV."],
    id: ["model tidak dapat mengambil nilai dari buku kerja jenis ini", "Simpan sebagai .xlsx atau CSV."],
  },
  "wrong-shape/table": {
    en: ["{name} has no groups, so no table can be matched to it", 'Name its groups under "by".'],
    id: ["{name} tidak berkelompok, sehingga tidak dapat dicocokkan dengan tabel", 'Sebutkan kelompoknya di "by".'],
  },
  "unknown-member/table": {
    en: ['"{member}" is no member of {group}', "{advice}"],
    id: ['"{member}" bukan anggota {group}', "{advice}"],
  },
  "missing-member": {
    en: ["the table has no value for {member} of {groups}", "Give it one, even if that is 0."],
    id: ["tabel tidak memuat nilai untuk {member} dari {groups}", "Isi nilainya, meskipun 0."],
  },
  "missing-member/all": {
    en: [
      "the table does not name the members of {group}",
      "Label its rows or columns {members}, so that no value is taken for another's.",
    ],
    id: [
      "tabel tidak menyebut anggota {group}",
      "Beri label {members} pada baris atau kolomnya, agar tidak ada nilai yang tertukar.",
    ],
  },
  "duplicate-name/table-member": {
    en: ["{member} has a value already, on line {line:plain}", 'Remove one, or keep some of the rows with "where".'],
    id: [
      "{member} sudah memiliki nilai di baris {line:plain}",
      'Hapus salah satunya, atau saring barisnya dengan "where".',
    ],
  },
  "ambiguous-number/member": {
    en: [
      '"{text}" could be {point:plain} or {comma:plain}',
      'Add "decimal: point" for the first, or "decimal: comma" for the second.',
    ],
    id: [
      '"{text}" dapat berarti {point} atau {comma}',
      'Tambahkan "decimal: point" untuk yang pertama, atau "decimal: comma" untuk yang kedua.',
    ],
  },
  "not-a-number/member": {
    en: [
      'the value for {member} is "{text}", which is no number',
      'Mend the cell, or name the decimal mark with "decimal".',
    ],
    id: [
      'nilai untuk {member} adalah "{text}", yang bukan angka',
      'Perbaiki selnya, atau sebutkan tanda desimal dengan "decimal".',
    ],
  },
  "missing-key/member-column": {
    en: ["several columns could hold the values", 'Name one of {names} as "column".'],
    id: ["ada beberapa kolom yang mungkin memuat nilainya", 'Sebutkan salah satu dari {names} sebagai "column".'],
  },
  "missing-key/member-sheet": {
    en: ["it is not clear which sheet holds the values", 'Name one of {names} as "sheet".'],
    id: ["tidak jelas lembar mana yang memuat nilainya", 'Sebutkan salah satu dari {names} sebagai "sheet".'],
  },
  "unknown-column/members": {
    en: ['the table has no column "{name}"', "Its columns are {names}."],
    id: ['tabel tidak memiliki kolom "{name}"', "Kolom yang ada: {names}."],
  },
  "limit/member-rows": {
    en: ["the table has more than {limit} rows", "Keep only those that the model needs."],
    id: ["tabel memiliki lebih dari {limit} baris", "Sisakan hanya baris yang diperlukan model."],
  },
} as const satisfies Topic;
