export const GROUPS: Readonly<Record<string, string>> = {
  "Each of its {count} values": "Masing-masing dari {count} nilainya",
  "Take values from a table": "Ambil nilai dari tabel",
  "A CSV file or a spreadsheet whose rows and columns name the members, in any order.":
    "Berkas CSV atau lembar kerja yang baris dan kolomnya menyebut nama anggota, dalam urutan apa pun.",
  "Table of values": "Tabel nilai",
  "{name} now has the values of {file}.": "{name} kini berisi nilai dari {file}.",
  "Each box stands for all the members of its groups: {groups}.":
    "Setiap kotak mewakili semua anggota kelompoknya: {groups}.",
  "People also move on from each {group} to the next.": "Orang juga berpindah dari satu {group} ke berikutnya.",
  "People also move between the members of {group}.": "Orang juga berpindah antaranggota {group}.",
  "from {low} to {high}": "dari {low} hingga {high}",
};
