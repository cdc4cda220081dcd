/** Results by the members of a group. */
export const GROUPS: Readonly<Record<string, string>> = {
  "outcomes by member": "luaran per anggota",
  "Outcome by {group}": "Luaran menurut {group}",
  "Outcomes by {group}": "Luaran menurut {group}",
  People: "Penduduk",
  "The table has “{outcome}”.": "Tabel memuat “{outcome}”.",
  "Each outcome is worked out for that member's people alone, who are those in {names} on the first day.":
    "Setiap luaran dihitung hanya untuk penduduk anggota itu, yaitu mereka yang berada di {names} pada hari pertama.",
  "The people listed are those of “{name}”. Each rate is for its own scenario's people.":
    "Penduduk yang tercantum adalah penduduk pada “{name}”. Angka per 100.000 memakai penduduk skenario masing-masing.",
  "A member has no rate if it starts empty, or if most of its people join it later.":
    "Anggota yang awalnya kosong, atau yang sebagian besar orangnya baru bergabung kemudian, tidak diberi angka per 100.000.",
  "Outcomes that have no meaning for one member are left out.":
    "Luaran yang tidak bermakna untuk satu anggota tidak ditampilkan.",
  "These come from one solve with the scenario's own values, and have no intervals.":
    "Angka ini berasal dari satu perhitungan dengan nilai skenario itu sendiri, tanpa interval.",
  "{rate} per 100,000": "{rate} per 100.000",
  "{rate}/100k": "{rate}/100 rb",
  "per 100,000 people": "per 100.000 penduduk",
  "In “{name}”, “{outcome}” is highest for its population in {member}: {rate} per 100,000 people.":
    "Pada “{name}”, “{outcome}” dibanding jumlah penduduknya paling tinggi di {member}: {rate} per 100.000 penduduk.",
  Members: "Anggota",
  "all together": "gabungan semua",
  "split by {group}": "dirinci menurut {group}",
  "The lines are those of “{name}”.": "Garis-garis ini berasal dari “{name}”.",
  "The {part} of {whole} members that rise highest are drawn.":
    "Yang digambar adalah {part} dari {whole} anggota dengan puncak tertinggi.",
  "{low} to {high}": "{low} hingga {high}",
  "{name}, {count} values": "{name}, {count} nilai",
  "The figures of each member": "Angka tiap anggota",
};
