import type { Topic } from "./entry";

/** Files, downloads and datasets: what stops one from being read, and what a source has lost or stopped giving. */
export const DATA_SOURCES = {
  "not-found/file": {
    en: ["there is no such file", "Check the path."],
    id: ["berkas ini tidak ada", "Periksa jalurnya."],
  },
  "not-found/folder": {
    en: ["this is a folder", "Name a file in it."],
    id: ["ini sebuah folder", "Sebutkan berkas di dalamnya."],
  },
  "not-found/denied": {
    en: ["the file cannot be read", "Check its permissions."],
    id: ["berkas ini tidak dapat dibaca", "Periksa izin aksesnya."],
  },
  "not-found/unreadable": {
    en: ["the file cannot be read ({cause})", "Check the path."],
    id: ["berkas ini tidak dapat dibaca ({cause})", "Periksa jalurnya."],
  },

  "download/address": {
    en: ["the address cannot be used", "Give an http or https URL with no user name or password."],
    id: ["alamat ini tidak dapat dipakai", "Berikan URL http atau https tanpa nama pengguna dan kata sandi."],
  },
  "download/failed": {
    en: ["the download failed ({cause})", "Check the address, or try again later."],
    id: ["pengunduhan gagal ({cause})", "Periksa alamatnya, atau coba lagi nanti."],
  },
  "transfer/status": { en: "the server answered {status}", id: "server menjawab {status}" },
  "transfer/slow": { en: "the server took too long", id: "server terlalu lama menjawab" },
  "transfer/cut-short": { en: "it was cut short", id: "kirimannya terputus sebelum selesai" },
  "transfer/malformed": {
    en: "the answer is not as long as it says, or is not valid HTTP",
    id: "panjang jawabannya tidak sesuai dengan yang dinyatakan, atau bukan HTTP yang sah",
  },
  "transfer/damaged": {
    en: "its {coding} body is cut short or damaged",
    id: "isi {coding}-nya terpotong atau rusak",
  },
  "transfer/coding": {
    en: "the server sent it as {coding}, which was not asked for",
    id: "server mengirimnya sebagai {coding}, yang tidak diminta",
  },
  "transfer/redirects": { en: "it was redirected too many times", id: "alamatnya dialihkan terlalu sering" },
  "transfer/bad-redirect": {
    en: "it was redirected to an address that cannot be used",
    id: "alamatnya dialihkan ke alamat yang tidak dapat dipakai",
  },
  "transfer/bad-proxy": {
    en: "{variable} is not the address of an http or https proxy",
    id: "{variable} bukan alamat proksi http atau https",
  },
  "transfer/proxy-status": { en: "the proxy {proxy} answered {status}", id: "proksi {proxy} menjawab {status}" },
  "transfer/through": { en: "{cause}, through the proxy {proxy}", id: "{cause}, melalui proksi {proxy}" },

  "bad-name/dataset": {
    en: [
      '"{name}" cannot be the name of a dataset',
      "Give one line of text that is not a bundled dataset's name, and does not end in @ and a number.",
    ],
    id: [
      '"{name}" tidak dapat menjadi nama set data',
      "Berikan satu baris teks yang bukan nama set data bawaan, dan tidak diakhiri @ dan angka.",
    ],
  },
  "needs-option": {
    en: "A study that uses it must settle this: {problem}",
    id: "Studi yang memakainya harus menentukan hal ini: {problem}",
  },
  "forbidden/table": {
    en: [
      "a request cannot name a {kind} to read",
      'Only a study file on disk may. Upload the table, and name it as "dataset".',
    ],
    id: [
      "permintaan tidak boleh menyebut {kind} untuk dibaca",
      'Hanya berkas studi di disk yang boleh. Unggah tabelnya, lalu sebut sebagai "dataset".',
    ],
  },

  "lost-rows/dataset": {
    en: [
      "the source has lost data: {loss}",
      "Version {version:plain} is kept. If the change is meant, accept it on the dataset's page or with: wabah data refresh {name} --accept",
    ],
    id: [
      "sumbernya kehilangan data: {loss}",
      "Versi {version:plain} tetap dipakai. Jika perubahan ini disengaja, terima di halaman set data atau dengan: wabah data refresh {name} --accept",
    ],
  },
  "lost-rows/schedule": {
    en: [
      "the source has lost data since run {run:plain}: {loss}",
      "If the change is meant, accept it on the schedule's page or with: wabah schedules run {schedule:plain} --accept",
    ],
    id: [
      "sumbernya kehilangan data sejak simulasi {run:plain}: {loss}",
      "Jika perubahan ini disengaja, terima di halaman jadwal atau dengan: wabah schedules run {schedule:plain} --accept",
    ],
  },
  "lost-rows/held": {
    en: "The source of {name} has lost data: {loss}. Version {version:plain} is kept until the change is accepted or the source recovers.",
    id: "Sumber {name} kehilangan data: {loss}. Versi {version:plain} tetap dipakai sampai perubahan ini diterima atau sumbernya pulih.",
  },
  "lost-rows/taken": {
    en: "This version of {name} has less than the one before: {loss}. That is the first loss found, and there may be more.",
    id: "Versi {name} ini kurang lengkap dibanding versi sebelumnya: {loss}. Itu kekurangan pertama yang ditemukan, dan mungkin masih ada yang lain.",
  },
  "nothing-held": {
    en: [
      "{name} has no change that waits to be accepted",
      "Its source may have recovered, or the change was accepted.",
    ],
    id: [
      "{name} tidak memiliki perubahan yang menunggu diterima",
      "Mungkin sumbernya sudah pulih, atau perubahannya sudah diterima.",
    ],
  },
  "loss/rows": {
    en: "its newest rows are gone, and it ends on {is} where it had reached {was}",
    id: "baris terbarunya hilang, sehingga berakhir pada {is} padahal sebelumnya sampai {was}",
  },
  "loss/part": {
    en: "the period that ends on {day} is no longer whole",
    id: "periode yang berakhir pada {day} tidak lagi lengkap",
  },
  "loss/column": { en: '"{column}" is gone or empty', id: 'kolom "{column}" hilang atau kosong' },
  "loss/values": {
    en: '"{column}" ends on {is} where it had reached {was}',
    id: 'kolom "{column}" berakhir pada {is} padahal sebelumnya sampai {was}',
  },
  "loss/most": {
    en: '"{column}" has {is} of the {was} values that it had',
    id: 'kolom "{column}" tinggal {is} nilai dari sebelumnya {was}',
  },
  "loss/zeros": { en: '"{column}" now has only zeros', id: 'kolom "{column}" kini hanya berisi nol' },
  "loss/addend": {
    en: "the rows of {choices:quoted} are gone, and the sums are lower",
    id: "baris {choices:quoted} hilang, sehingga jumlahnya lebih rendah",
  },
  "loss/everything": { en: "no table can be read any more", id: "tidak ada lagi tabel yang dapat dibaca" },
  "loss/rolled-back": {
    en: "it has gone back to version {version:plain}",
    id: "isinya kembali ke versi {version:plain}",
  },
  "loss/within": { en: "for {choices:quoted}, {loss}", id: "untuk {choices:quoted}, {loss}" },
  "loss/day": { en: "day {day}", id: "hari ke-{day}" },

  "stale/dated": {
    en: "{name} is stale: its newest value is for {date}, {days} days ago. Check that its source is still updated.",
    id: "{name} sudah usang: nilai terbarunya untuk {date}, {days} hari yang lalu. Periksa apakah sumbernya masih diperbarui.",
  },
  "stale/numbered": {
    en: "{name} is stale: it has had no new row for {days} days. Check that its source is still updated.",
    id: "{name} sudah usang: tidak ada baris baru selama {days} hari. Periksa apakah sumbernya masih diperbarui.",
  },
} as const satisfies Topic;
