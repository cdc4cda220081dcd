import type { Topic } from "./entry";

/** Runs by chance. */
export const CHANCE = {
  "chance/reaction": { en: "the reaction {name}", id: "reaksi {name}" },
  "chance/rounded": { en: "{name} from {from} to {to}", id: "{name} dari {from} menjadi {to}" },
  "samples/stochastic": { en: "runs by chance", id: "lintasan acak" },

  "unknown-name/reaction": {
    en: ['"{name}" is listed under "reactions", but is neither a definition nor a named flow', "{advice}"],
    id: ['"{name}" tercantum di "reactions", tetapi bukan definisi maupun aliran bernama', "{advice}"],
  },
  "advice/define-reaction": {
    en: 'Give its rate under "definitions".',
    id: 'Tuliskan lajunya di "definitions".',
  },
  "conflict/not-reactions": {
    en: [
      "{name} does not change by fixed amounts of the model's reactions, so it cannot run by chance",
      'A rate rule, or a stoichiometry that varies, has no events to draw. Write it as reactions, or remove "reactions" from the model to make each flow an event.',
    ],
    id: [
      "{name} tidak berubah dalam jumlah tetap pada tiap reaksi model, sehingga tidak dapat dijalankan secara acak",
      'Aturan laju atau stoikiometri yang berubah-ubah tidak punya kejadian untuk diundi. Tuliskan sebagai reaksi, atau hapus "reactions" dari model agar setiap aliran menjadi satu kejadian.',
    ],
  },
  "conflict/moved-amount": {
    en: [
      "{name} sets how many a reaction moves, and so must hold still in runs by chance",
      'Give it one value for each scenario, with "set".',
    ],
    id: [
      "{name} menentukan jumlah yang dipindahkan suatu reaksi, sehingga harus tetap dalam lintasan acak",
      'Berikan satu nilai untuk tiap skenario dengan "set".',
    ],
  },
  "in-shares": {
    en: [
      "the model is in shares (its compartments add up to {total:4}), and chance needs whole people",
      "Give the initial values as numbers of people, and divide the rate of infection by the population, as in beta * S * I / N.",
    ],
    id: [
      "model ini dinyatakan dalam proporsi (jumlah kompartemennya {total:4}), sedangkan lintasan acak memerlukan jumlah orang",
      "Nyatakan nilai awal sebagai jumlah orang, dan bagi laju infeksi dengan jumlah penduduk, misalnya beta * S * I / N.",
    ],
  },
  "in-shares/no-case": {
    en: [
      "the infected add up to {infected:3} at the start, which in whole people is nobody",
      "Start with one case or more. If the model is in shares, percentages or thousands, give it in numbers of people.",
    ],
    id: [
      "jumlah yang terinfeksi pada awal hanya {infected:3}, yang bila dibulatkan berarti tidak seorang pun",
      "Mulailah dengan sedikitnya satu kasus. Jika model dinyatakan dalam proporsi, persen, atau ribuan, nyatakan dalam jumlah orang.",
    ],
  },
  "conflict/stochastic": {
    en: [
      '"{key}" works on the equations, and cannot be combined with "stochastic"',
      'Run it in a study of its own, and try what it finds as a scenario with "stochastic".',
    ],
    id: [
      '"{key}" bekerja pada persamaan, dan tidak dapat digabung dengan "stochastic"',
      'Jalankan dalam studi tersendiri, lalu uji temuannya sebagai skenario dengan "stochastic".',
    ],
  },
  "conflict/stochastic-forecast": {
    en: [
      'a forecast cannot be combined with "stochastic"',
      'Its bands are learnt from the counts, and already hold the part that chance plays. Leave out "stochastic".',
    ],
    id: [
      'prakiraan tidak dapat digabung dengan "stochastic"',
      'Pitanya dipelajari dari data kasus dan sudah memuat unsur kebetulan. Hapus "stochastic".',
    ],
  },
  "missing-key/stochastic": {
    en: ['"{key}" is for runs by chance', 'Add "stochastic", or leave it out.'],
    id: ['"{key}" hanya berlaku untuk lintasan acak', 'Tambahkan "stochastic", atau hapus opsi ini.'],
  },

  "negative-rate": {
    en: "The rate of {flow} is {rate:3} on day {day:4}. In runs by chance a rate is how often something happens, and cannot be negative. Write each direction as a flow of its own, or keep the rate from going below zero with max(0, ...).",
    id: "Laju {flow} bernilai {rate:3} pada hari ke-{day:4}. Dalam lintasan acak, laju adalah seberapa sering sesuatu terjadi, sehingga tidak boleh negatif. Tuliskan tiap arah sebagai aliran tersendiri, atau batasi lajunya dengan max(0, ...).",
  },
  "not-finite/chance": {
    en: "The rate of {flow} has no finite value on day {day:4} of a run by chance. Counts reach exactly zero there, so look for a division by one of them, which may be another group's. Write a division such as I / N as I / max(N, 1e-9).",
    id: "Laju {flow} tidak bernilai hingga pada hari ke-{day:4} suatu lintasan acak. Di situ jumlah orang bisa tepat nol, jadi periksa pembagian dengan salah satunya, yang bisa saja milik kelompok lain. Tulis pembagian seperti I / N sebagai I / max(N, 1e-9).",
  },
  "too-many-events": {
    en: 'A run by chance had taken the work of {limit} events by day {day:4}, and was stopped. Use the method "auto", or look for a compartment that grows without end.',
    id: 'Sebuah lintasan acak sudah memakan kerja setara {limit} kejadian pada hari ke-{day:4}, lalu dihentikan. Gunakan metode "auto", atau periksa kompartemen yang tumbuh tanpa batas.',
  },
  uncountable: {
    en: "{name} has grown past what can be counted one by one, on day {day:4} of a run by chance.",
    id: "{name} sudah terlalu besar untuk dihitung satu per satu pada hari ke-{day:4} suatu lintasan acak.",
  },

  "rounded-initial": {
    en: "Runs by chance start from whole people, so initial values were rounded: {values}.",
    id: "Lintasan acak dimulai dari jumlah orang yang bulat, sehingga nilai awal dibulatkan: {values}.",
  },
  "empty-source": {
    en: "In some runs by chance, {flow} had a rate but nobody left to take. It paused for as long as that lasted.",
    id: "Pada sebagian lintasan acak, {flow} punya laju tetapi tidak ada lagi orang yang dapat dipindahkan. Aliran itu berhenti selama keadaan tersebut.",
  },
  "own-events": {
    en: "By chance, the events of {flows} are drawn apart from those of the other flows, so a run can count more cases there than it had. To count a share of a flow, split that flow in two, or use an outcome such as total(0.3 * infections).",
    id: "Dalam lintasan acak, kejadian pada {flows} diundi terpisah dari aliran lain, sehingga kasus yang terhitung di sana bisa melebihi yang terjadi. Untuk menghitung sebagian dari suatu aliran, pecah aliran itu menjadi dua, atau gunakan luaran seperti total(0.3 * infections).",
  },
  "chance/absent": { en: "{name} in {share:percent}", id: "{name} pada {share:percent}" },
  "null-samples/runs": {
    en: "Some outcomes have no value in some of the runs by chance ({absent}). Their means and intervals are of the other runs.",
    id: "Beberapa luaran tidak bernilai pada sebagian lintasan acak ({absent}). Rerata dan selangnya dihitung dari lintasan lainnya.",
  },
  "null-samples/ratios": {
    en: "Some ratios against the baseline have no value in some of the runs by chance ({absent}). Their intervals are of the other runs, but their figures under “Outcomes” come from the means of all.",
    id: "Beberapa rasio terhadap acuan tidak bernilai pada sebagian lintasan acak ({absent}). Selangnya dihitung dari lintasan lainnya, tetapi angkanya pada bagian “Luaran” berasal dari rerata semua lintasan.",
  },
  "outbreaks-undercounted": {
    en: 'In {names}, the chance of an outbreak leaves out runs that take off but end at {above} new infections or fewer, as when a response cuts them short or there are few people. To count from another number, add an outcome such as "outbreak: total(infections) > 10", with the name of your flow of infections.',
    id: 'Pada {names}, peluang KLB tidak mencakup lintasan yang meluas tetapi berakhir dengan paling banyak {above} infeksi baru, misalnya karena dihentikan oleh suatu tindakan atau karena orangnya sedikit. Untuk memakai batas lain, tambahkan luaran seperti "klb: total(infections) > 10", dengan nama aliran infeksi pada model Anda.',
  },
  "trigger-repeats": {
    en: 'By chance, {change} starts several times in one run and moves people each time, because a count can cross a level back and forth. That can make its effect far larger than in the equations. To have it start only once, give it a "for" that lasts to the last day.',
    id: 'Pada lintasan acak, {change} dimulai beberapa kali dalam satu lintasan dan setiap kali memindahkan orang, karena suatu jumlah bisa naik turun melewati ambang. Dampaknya bisa jauh lebih besar daripada dalam persamaan. Agar hanya dimulai sekali, beri "for" yang berlangsung hingga hari terakhir.',
  },
  "about/some-runs": { en: "In some runs by chance: {warning}", id: "Pada sebagian lintasan acak: {warning}" },
  "ignores-data/stochastic": {
    en: "The runs by chance start on day 0 with the fitted values, and are not held to the data. They show what else could have happened, and some may die out where the real outbreak did not.",
    id: "Lintasan acak dimulai pada hari ke-0 dengan nilai hasil pencocokan, dan tidak diikat pada data. Hasilnya menunjukkan apa lagi yang mungkin terjadi; sebagian bisa padam walaupun wabah yang sebenarnya tidak.",
  },
} as const satisfies Topic;
