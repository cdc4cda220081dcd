export const EVENTS: Readonly<Record<string, string>> = {
  "for 1 day|for {count} days": "selama {count} hari",
  "on day {day}": "pada hari ke-{day}",
  "every day from day {day}|every {count} days from day {day}": "setiap {count} hari sejak hari ke-{day}",
  "when {condition}": "saat {condition}",
  "until day {day}": "sampai hari ke-{day}",
  "until {condition}": "sampai {condition}",
  "{amount} into {to}": "{amount} masuk ke {to}",
  "{amount} out of {from}": "{amount} keluar dari {from}",
  "{amount} from {from} to {to}": "{amount} dari {from} ke {to}",
  events: "peristiwa",
  "Rounds and triggers": "Putaran dan pemicu",
  Change: "Perubahan",
  never: "tidak pernah",
  Times: "Berapa kali",
  "First start": "Pertama kali",
  Starts: "Mulai",
  Ends: "Berakhir",
  "Days in force": "Hari berlaku",
  "People moved": "Orang yang dipindahkan",
  "still in force": "masih berlaku",
  "fewer than asked": "kurang dari yang diminta",
  "Each start in “{name}”": "Rincian waktu pada “{name}”",
  "The first {part} of {whole} starts are listed.": "Yang ditampilkan adalah {part} pertama dari {whole} kali.",
  "Only the earliest starts of so many are kept and counted.":
    "Karena sangat banyak, hanya yang paling awal yang disimpan dan dihitung.",
  "These are from one solve of the equations with the scenario's own values. Each draw has its own.":
    "Ini berasal dari satu penyelesaian persamaan dengan nilai skenario itu sendiri. Setiap sampel memiliki waktunya sendiri.",
  "In “{scenario}”, the change “{change}” never starts.":
    "Pada “{scenario}”, perubahan “{change}” tidak pernah dimulai.",
  "In “{scenario}”, the change “{change}” starts once, on {first}.":
    "Pada “{scenario}”, perubahan “{change}” dimulai satu kali, pada {first}.",
  "In “{scenario}”, the change “{change}” starts {count} times, first on {first}.":
    "Pada “{scenario}”, perubahan “{change}” dimulai {count} kali, pertama pada {first}.",
  "It is in force for 1 day in all.|It is in force for {days} days in all.": "Seluruhnya berlaku selama {days} hari.",
  "The strips along the top show when rounds and triggers acted, in each scenario's colour, or grey for all.":
    "Pita di bagian atas menunjukkan kapan putaran dan pemicu berlaku, sesuai warna skenarionya, atau abu-abu untuk semua.",
};
