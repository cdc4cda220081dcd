export const WHAT_IF: Readonly<Record<string, string>> = {
  Parameter: "Parameter",
  "New value": "Nilai baru",
  "Times its value then": "Kali nilainya saat itu",
  "Rt on day 0": "Rt pada hari ke-0",
  "Value of {name}": "Nilai {name}",
  baseline: "acuan",
  "What if": "Bagaimana jika",
  "Drag a slider, and the curves follow. Pin what you find as a scenario. Nothing is stored until you save a study.":
    "Geser penggeser, dan kurva akan mengikuti. Sematkan temuan Anda sebagai skenario. Tidak ada yang disimpan sebelum Anda menyimpan studi.",
  "Pin as a scenario": "Sematkan sebagai skenario",
  Reset: "Atur ulang",
  "Save as a study": "Simpan sebagai studi",
  "{model}-what-if": "{model}-andai",
};
