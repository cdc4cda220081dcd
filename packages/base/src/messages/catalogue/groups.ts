import type { Topic } from "./entry";

/** Groups and their members. */
export const GROUPS = {
  "role/move-rate": { en: "the rate at which people change {group}", id: "laju perpindahan antar-{group}" },
  "role/key": { en: '"{key}"', id: '"{key}"' },
  "advice/members": { en: "The members are {members}.", id: "Anggota yang ada: {members}." },
  "advice/groups": { en: "The groups are {groups}.", id: "Kelompok yang ada: {groups}." },
  "advice/declare-group": {
    en: 'List its members under "groups", such as "age: [child, adult]".',
    id: 'Daftarkan anggotanya di "groups", misalnya "umur: [anak, dewasa]".',
  },

  "yaml/pick": {
    en: [
      "a square bracket inside braces opens a list",
      'Put quotes round the whole value or key, as in { to: "S[child]" }.',
    ],
    id: [
      "kurung siku di dalam kurung kurawal membuka daftar",
      'Apit seluruh nilai atau kuncinya dengan tanda petik, seperti { to: "S[anak]" }.',
    ],
  },
  "unknown-group": {
    en: ['unknown group "{group}"', "{advice}"],
    id: ['kelompok "{group}" tidak dikenal', "{advice}"],
  },
  "unknown-group/expression": {
    en: ['"{group}" is no group to sum over in {role}', "Write sum(x) or sum(x, group). To add two values, use +."],
    id: [
      '"{group}" bukan kelompok yang dapat dijumlahkan dalam {role}',
      "Tulis sum(x) atau sum(x, kelompok). Untuk menambahkan dua nilai, pakai +.",
    ],
  },
  "arguments/sum": {
    en: [
      "{text}() takes one value and then only groups in {role}",
      "Write sum(x) or sum(x, age). To add values, use +.",
    ],
    id: [
      "{text}() menerima satu nilai, lalu hanya nama kelompok, dalam {role}",
      "Tulis sum(x) atau sum(x, umur). Untuk menambahkan nilai, pakai +.",
    ],
  },
  "bad-name/member": {
    en: [
      '"{member}" cannot be a member of {group}',
      "Give it a name of up to 100 characters, with no comma or square bracket.",
    ],
    id: [
      '"{member}" tidak dapat menjadi anggota {group}',
      "Beri nama paling panjang 100 karakter, tanpa koma atau kurung siku.",
    ],
  },
  "duplicate-name/member": {
    en: ['{group} has the member "{member}" twice', "Remove or rename one of the two."],
    id: ['anggota "{member}" muncul dua kali di {group}', "Hapus atau ganti nama salah satunya."],
  },
  "unknown-member": {
    en: ['"{member}" is no member of {groups}, for {text} in {role}', "{advice}"],
    id: ['"{member}" bukan anggota {groups}, untuk {text} dalam {role}', "{advice}"],
  },
  "unknown-member/no-groups": {
    en: [
      "{name} has no groups, so {text} picks nothing in {role}",
      'Give it some with "by", or to multiply write {name} * (...).',
    ],
    id: [
      "{name} tidak berkelompok, sehingga {text} tidak memilih apa pun dalam {role}",
      'Beri kelompok dengan "by", atau untuk mengalikan tulis {name} * (...).',
    ],
  },
  "ambiguous-member": {
    en: ['"{member}" is a member of several groups ({groups}) in {role}', "Say which, as in [{group}={member}]."],
    id: [
      '"{member}" adalah anggota beberapa kelompok ({groups}) dalam {role}',
      "Sebutkan yang mana, seperti [{group}={member}].",
    ],
  },

  "bad-move": {
    en: ['a move needs either "along" or "between"', 'Use "along" for ageing, and "between" for travel.'],
    id: [
      'perpindahan memerlukan salah satu dari "along" atau "between"',
      'Pakai "along" untuk penuaan, dan "between" untuk perjalanan.',
    ],
  },
  "bad-move/nobody": {
    en: ["no compartment is by {group}, so nobody can move", 'Add {group} to the "by" of the compartments.'],
    id: [
      "tidak ada kompartemen yang dirinci menurut {group}, sehingga tak seorang pun berpindah",
      'Tambahkan {group} pada "by" kompartemennya.',
    ],
  },
  "limit/written-out": {
    en: [
      "the model passes {limit} terms when it is written out for every member, in {role}",
      "Use fewer members, or put what is shared in a definition.",
    ],
    id: [
      "model melampaui {limit} suku saat dijabarkan untuk setiap anggota, dalam {role}",
      "Kurangi jumlah anggota, atau pindahkan bagian yang dipakai bersama ke definisi.",
    ],
  },
  "people-unclear": {
    en: 'Each member\'s population, and so its rates per 100,000, count those in {people}. The model does not say whether those in {others} are people. List the compartments that hold people under its key "people".',
    id: 'Jumlah penduduk tiap anggota, dan karenanya angka per 100.000, dihitung dari {people}. Model tidak menyebutkan apakah isi {others} adalah orang. Cantumkan kompartemen yang berisi orang pada kunci "people".',
  },
  "people-unclear/outbreak": {
    en: 'The size of an outbreak counts every new infection, and the model does not say whether those in {names} are of people, or of mosquitoes, water or the like. List the compartments that hold people under its key "people".',
    id: 'Besar KLB menghitung semua infeksi baru, sedangkan model tidak menyebutkan apakah infeksi di {names} terjadi pada orang, atau pada nyamuk, air, dan sejenisnya. Cantumkan kompartemen yang berisi orang pada kunci "people".',
  },
  "transposed-matrix": {
    en: "{name} looks transposed. Its row should be the person, and its column those whom they meet. With the populations of {group}, {given:percent} of its contacts have no other end, against {turned:percent} with rows and columns swapped.",
    id: "Baris dan kolom {name} tampaknya tertukar. Baris seharusnya orang yang melakukan kontak, dan kolom orang yang ditemuinya. Dengan jumlah penduduk menurut {group}, {given:percent} kontaknya tidak berbalas, dibanding {turned:percent} jika baris dan kolom ditukar.",
  },
  "misplaced-name/rank": {
    en: [
      "the rank in {text} reads the compartment {name}, so members that draw level would swap places without end",
      'Rank by parameters or by time, and reorder them with a change such as "when: I[old] > 1000".',
    ],
    id: [
      "peringkat dalam {text} membaca kompartemen {name}, sehingga anggota yang menjadi setara akan bertukar tempat tanpa henti",
      'Susun peringkat dari parameter atau waktu, lalu ubah urutannya dengan perubahan seperti "when: I[lansia] > 1000".',
    ],
  },

  "limit/parameters": {
    en: ["the parameters have more than {limit} values between them", "Give them fewer groups."],
    id: ["parameter-parameternya memiliki lebih dari {limit} nilai", "Kurangi kelompoknya."],
  },
} as const satisfies Topic;
