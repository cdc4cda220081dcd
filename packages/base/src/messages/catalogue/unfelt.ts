import type { Topic } from "./entry";

/** Values and formulas that are sound, and do less than they seem to. */
export const UNFELT = {
  "count-of-level": {
    en: '{call} takes what it counts as a rate, and so adds up person-days, not new people. For those who enter a compartment, name it alone and put any share outside, as in "0.5 * new({example})".',
    id: '{call} memperlakukan isinya sebagai laju, sehingga menjumlahkan orang-hari, bukan orang baru. Untuk menghitung yang masuk ke suatu kompartemen, sebut namanya saja dan taruh pengalinya di luar, seperti "0.5 * new({example})".',
  },
  "overridden-input/change": {
    en: '{name} is set outright by {change}. While that holds, the other values that the study gives {name} have no effect. To work on top of them, write a multiple or a sum, as in "{name}: 0.5 * {name}".',
    id: '{name} ditetapkan secara langsung oleh {change}. Selama itu berlaku, nilai lain yang diberikan studi ini pada {name} tidak berpengaruh. Agar bekerja di atas nilai itu, tulis kelipatan atau jumlahnya, seperti "{name}: 0.5 * {name}".',
  },
  "read-once/outcome": {
    en: '{name} changes over time, but in {outcomes} it keeps its value of the first day. To follow it, put it inside the measure, as in "total({name} * x)" or "days_above(x - {name}, 0)".',
    id: '{name} berubah menurut waktu, tetapi dalam {outcomes} nilainya tetap seperti pada hari pertama. Agar diikuti, taruh di dalam ukurannya, seperti "total({name} * x)" atau "days_above(x - {name}, 0)".',
  },
  "read-once/set": {
    en: 'A "set" works out {targets} once, so the other values that the study gives {name} do not reach there. To tie them together, write that formula in the model.',
    id: '"set" menghitung {targets} satu kali saja, sehingga nilai lain yang diberikan studi ini pada {name} tidak ikut mengubahnya. Untuk mengaitkannya, tulis rumus itu di dalam model.',
  },
  "read-once/change": {
    en: "The value of {name} moves while {change} is in force, but that change reads it only as it starts, and does not follow. To tie them together, write that formula in the model.",
    id: "Nilai {name} berubah selama {change} berlaku, tetapi nilai itu hanya dibaca saat mulai dan tidak diikuti sesudahnya. Untuk mengaitkannya, tulis rumus itu di dalam model.",
  },
  "before-changes": {
    en: 'endemic() is the equilibrium before any change, so it shows nothing of what the changes do. For that, use final() of a long simulation, or put a lasting value in a scenario\'s "set".',
    id: 'endemic() adalah kesetimbangan sebelum ada perubahan, sehingga tidak menunjukkan pengaruh perubahan itu. Untuk itu, gunakan final() dari simulasi yang panjang, atau tulis nilai tetapnya dalam "set" milik skenario.',
  },
  "idle-target": {
    en: 'The target "{name}" is not reached because {adjust} has no effect on {until} in "{scenario}". A target is sought in the first scenario alone. To search in another, use "optimise" with "scenario".',
    id: 'Target "{name}" tidak tercapai karena {adjust} tidak berpengaruh pada {until} dalam "{scenario}". Target hanya dicari dalam skenario pertama. Untuk mencari dalam skenario lain, gunakan "optimise" dengan "scenario".',
  },
  "idle-target/everywhere": {
    en: 'The target "{name}" is not reached, and the figures in {until} are the same over the whole range of {adjust}. It may act too late or too weakly to move them, or not at all.',
    id: 'Target "{name}" tidak tercapai, dan angka dalam {until} tetap sama di seluruh rentang {adjust}. Pengaruhnya mungkin terlambat, terlalu lemah, atau tidak ada sama sekali.',
  },
  "idle-target/endemic": {
    en: 'The target "{name}" may be met where the search cannot tell: endemic() has no value at some values of {adjust}, as when waves go on for good or there are two stable levels, and those count as not meeting it. Ask for "r0() < 1", or for a measure of a long simulation.',
    id: 'Target "{name}" mungkin terpenuhi tanpa terdeteksi oleh pencarian: endemic() tidak bernilai pada sebagian nilai {adjust}, misalnya ketika gelombang terus berulang atau ada dua tingkat yang stabil, dan nilai itu dianggap tidak memenuhi target. Gunakan "r0() < 1", atau ukuran dari simulasi yang panjang.',
  },
  "idle-target/r0": {
    en: 'The target "{name}" is not reached because {adjust} has no effect on {until} in "{scenario}", where it is sought. R0 counts no "move", and r0() no change after day 0. For those, ask for Rt on a later day, as in "at(Rt, 30) < 1".',
    id: 'Target "{name}" tidak tercapai karena {adjust} tidak berpengaruh pada {until} dalam "{scenario}", tempat target itu dicari. R0 tidak memperhitungkan "move", dan r0() tidak memperhitungkan perubahan setelah hari ke-0. Untuk itu, gunakan Rt pada hari berikutnya, seperti "at(Rt, 30) < 1".',
  },
  "read-once/day": {
    en: 'The timing of {change} reads {name} as it is before any change or column, so what those make of it does not move it. Give {name} its value under "set".',
    id: 'Waktu {change} memakai nilai {name} sebelum perubahan atau kolom apa pun, sehingga tidak ikut bergeser olehnya. Berikan nilai {name} di bawah "set".',
  },
  "read-once/observed": {
    en: 'The column "{column}" is worked out with {name} at {value:plain} on every row, whatever other values the study gives it. Put {name} on the model\'s side of "observe".',
    id: 'Kolom "{column}" dihitung dengan {name} sebesar {value:plain} pada setiap baris, apa pun nilai lain yang diberikan studi ini padanya. Letakkan {name} di sisi model pada "observe".',
  },
  "read-once/column": {
    en: 'In {readers}, {name} is {value:plain}, and not the {first:plain} with which its column begins. If that is not meant, give it a value under "set", or write the number there.',
    id: 'Dalam {readers}, {name} bernilai {value:plain}, bukan {first:plain} seperti pada awal kolomnya. Jika bukan itu yang dimaksud, berikan nilainya di bawah "set", atau tulis angkanya di sana.',
  },
} as const satisfies Topic;
