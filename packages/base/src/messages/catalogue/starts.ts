import type { Topic } from "./entry";

/** Parameters from which initial values are worked out, where a new value for them does not reach those. */
export const STARTS = {
  "idle-change": {
    en: 'A change to {names} moves nobody: initial values are worked out before any change, and no rate reads it. Put it under "set" to start otherwise, or write a "move" for a later day.',
    id: 'Perubahan pada {names} tidak memindahkan siapa pun: nilai awal dihitung sebelum perubahan apa pun, dan tidak ada laju yang memakainya. Tulis di bawah "set" untuk keadaan awal yang lain, atau pakai "move" untuk hari berikutnya.',
  },
  "fixed-start/given": {
    en: "The start of {compartments} is set or estimated, so it does not follow the other values that the study gives {name}. The results leave that effect out. Set or estimate the parameters of its formula instead.",
    id: "Nilai awal {compartments} ditetapkan atau diestimasi, sehingga tidak mengikuti nilai lain yang diberikan studi ini pada {name}. Pengaruh itu tidak masuk dalam hasil. Sebagai gantinya, tetapkan atau estimasi parameter dalam rumusnya.",
  },
  "fixed-start/forecast": {
    en: 'A forecast runs on from the state on the last day of the data, so the other values that the study gives {name} do not reach {compartments}. The results leave that effect out. To move people, write a "move" on day "last".',
    id: 'Prakiraan berlanjut dari keadaan pada hari terakhir data, sehingga nilai lain yang diberikan studi ini pada {name} tidak mengubah {compartments}. Pengaruh itu tidak masuk dalam hasil. Untuk memindahkan orang, tulis "move" pada hari "last".',
  },
  "conflict/drift-state": {
    en: [
      "in a forecast, each draw takes {name} from the counts, as it is on their last day",
      "Leave it out here, or set it in a scenario.",
    ],
    id: [
      "dalam prakiraan, tiap sampel mengambil {name} dari data, sesuai keadaannya pada hari terakhir",
      "Hapus dari sini, atau tetapkan dalam skenario.",
    ],
  },
  "input-after-start": {
    en: '{name} follows its column only from {day}. The initial values are worked out from {value:plain}, which it has until then. If that is not meant, give it a value under "set".',
    id: '{name} baru mengikuti kolomnya mulai {day}. Nilai awal dihitung dari {value:plain}, yaitu nilainya sebelum itu. Jika bukan itu yang dimaksud, berikan nilainya di bawah "set".',
  },
} as const satisfies Topic;
