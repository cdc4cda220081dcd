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

  "wrong-shape/picked-twice": {
    en: ["{text} names too many members of {group} in {role}", "Pick each of them by itself, and add them up."],
    id: ["{text} menyebut terlalu banyak anggota {group} dalam {role}", "Pilih satu per satu, lalu jumlahkan."],
  },
  "wrong-shape/pick-order": {
    en: [
      "{text} does not follow its groups in {role}",
      "With a *, give one entry for each of {groups}, in that order.",
    ],
    id: [
      "{text} tidak mengikuti kelompoknya dalam {role}",
      "Jika memakai *, beri satu isian untuk masing-masing {groups}, menurut urutan itu.",
    ],
  },
  "wrong-shape/compartment": {
    en: ["the compartment {name} has the same group twice", "Declare a second group with the same members."],
    id: ["kompartemen {name} memakai kelompok yang sama dua kali", "Buat kelompok kedua dengan anggota yang sama."],
  },
  "wrong-shape/repeats": {
    en: ["the groups {groups} repeat too often", "A matrix has one group twice, and any other once."],
    id: ["kelompok {groups} terlalu sering berulang", "Matriks memakai satu kelompok dua kali, dan yang lain sekali."],
  },
  "wrong-shape/no-groups": {
    en: ["{name} is given a list, but is a single value", 'Give it one number, or give it a group with "by".'],
    id: ["{name} diberi daftar, padahal nilainya tunggal", 'Isi dengan satu angka, atau beri kelompok dengan "by".'],
  },
  "wrong-shape/list": {
    en: [
      "{name} has {count} {count:entry|entries} where {group} has {wanted} {wanted:member|members}",
      "Give one for each of {members}.",
    ],
    id: [
      "{name} berisi {count} nilai, padahal {group} memiliki {wanted} anggota",
      "Beri satu nilai untuk masing-masing {members}.",
    ],
  },
  "wrong-shape/flat-list": {
    en: [
      "{name} is by {groups}, and has a single value where a list by {group} belongs",
      "Write a list within the list, with one entry for each of {members}.",
    ],
    id: [
      "{name} dirinci menurut {groups}, tetapi berisi nilai tunggal di tempat daftar menurut {group}",
      "Tulis daftar di dalam daftar, dengan satu nilai untuk masing-masing {members}.",
    ],
  },
  "wrong-shape/entry": {
    en: ["{name} is by {groups}, so this entry must be one number", 'Give a number, or name every group under "by".'],
    id: [
      "{name} dirinci menurut {groups}, sehingga isian ini harus satu angka",
      'Isi dengan angka, atau sebutkan semua kelompoknya di "by".',
    ],
  },
  "wrong-shape/one-member": {
    en: [
      "{name} has a value for each member of {groups}, and only one can be named here",
      'Name a member, such as "{example}". To move them all together, multiply them in the model by a parameter that has no groups.',
    ],
    id: [
      "{name} memiliki nilai untuk setiap anggota {groups}, padahal di sini hanya satu yang dapat disebut",
      'Sebutkan satu anggota, misalnya "{example}". Untuk menggeser semuanya bersama, kalikan di dalam model dengan parameter tanpa kelompok.',
    ],
  },
  "wrong-shape/stray": {
    en: [
      "{role} has a value for each member of {group}, where one is needed",
      "Add them up with sum(x, {group}), or pick one, as in x[{member}].",
    ],
    id: [
      "{role} memiliki nilai untuk setiap anggota {group}, padahal yang diperlukan satu",
      "Jumlahkan dengan sum(x, {group}), atau pilih satu, seperti x[{member}].",
    ],
  },
  "wrong-shape/stray-matrix": {
    en: ["{role} has a value for each pair of members of {group}", "Apply the matrix with mix(matrix, x)."],
    id: ["{role} memiliki nilai untuk setiap pasangan anggota {group}", "Terapkan matriksnya dengan mix(matriks, x)."],
  },
  "wrong-shape/unsummed": {
    en: [
      "{text} has a value for each member of {groups} in {role}",
      "Pick one, as in {example}, or write sum({text}).",
    ],
    id: [
      "{text} memiliki nilai untuk setiap anggota {groups} dalam {role}",
      "Pilih satu, seperti {example}, atau tulis sum({text}).",
    ],
  },
  "wrong-shape/unsummed-call": {
    en: [
      "{text} has a value for each member of {groups} in {role}",
      "Put it inside sum(...), or pick members of what it reads.",
    ],
    id: [
      "{text} memiliki nilai untuk setiap anggota {groups} dalam {role}",
      "Letakkan di dalam sum(...), atau pilih anggota dari nilai yang dibacanya.",
    ],
  },
  "wrong-shape/sum": {
    en: ["{text} is not by {group}, so it cannot be summed over it in {role}", "Sum over a group that it has."],
    id: [
      "{text} tidak dirinci menurut {group}, sehingga tidak dapat dijumlahkan menurut kelompok itu dalam {role}",
      "Jumlahkan menurut kelompok yang dimilikinya.",
    ],
  },
  "wrong-shape/sum-of-matrix": {
    en: [
      "{text} has {group} twice, so a sum over it could mean rows or columns in {role}",
      "Write mix(matrix, x), or mix(matrix, 1) for the sum of each row.",
    ],
    id: [
      "{text} memakai {group} dua kali, sehingga jumlahnya bisa berarti baris atau kolom dalam {role}",
      "Tulis mix(matriks, x), atau mix(matriks, 1) untuk jumlah tiap baris.",
    ],
  },
  "wrong-shape/mix": {
    en: [
      "mix() takes a matrix first, and {text} is none in {role}",
      'A matrix has one group twice, as in "by: [age, age]". For two different groups, write sum(a * b, group).',
    ],
    id: [
      "argumen pertama mix() harus matriks, sedangkan {text} bukan, dalam {role}",
      'Matriks memakai satu kelompok dua kali, seperti "by: [umur, umur]". Untuk dua kelompok yang berbeda, tulis sum(a * b, kelompok).',
    ],
  },
  "wrong-shape/matrix": {
    en: [
      "{name}() is given a matrix by {group} where it needs one value for each member in {role}",
      "Only the first argument of mix() can be a matrix.",
    ],
    id: [
      "{name}() diberi matriks menurut {group}, padahal memerlukan satu nilai per anggota, dalam {role}",
      "Hanya argumen pertama mix() yang boleh berupa matriks.",
    ],
  },
  "wrong-shape/unsplit": {
    en: [
      "{role} does not say how people from {from} are shared among the members of {group}",
      "Multiply it by a share that is by {group}, or pick one member of {to}.",
    ],
    id: [
      "{role} tidak menyebut cara membagi orang dari {from} di antara anggota {group}",
      "Kalikan dengan proporsi yang dirinci menurut {group}, atau pilih satu anggota {to}.",
    ],
  },
  "wrong-shape/move": {
    en: ["{role} is by {group}, and {name} is not", 'Give {name} that group too, or list it under "except".'],
    id: [
      "{role} dirinci menurut {group}, sedangkan {name} tidak",
      'Beri {name} kelompok itu juga, atau daftarkan di "except".',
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
    en: 'Each member\'s population, and so its rates per 100,000, count those in {people}. The model does not say whether those in {others} are people. List the compartments that are under its key "people".',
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
