import type { Topic } from "./entry";

/** Where a value or a formula does not have the groups that its place asks for. */
export const GROUP_SHAPES = {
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
} as const satisfies Topic;
