/** What `--help` says of each command, argument and flag, by its English. */
export const DESCRIPTIONS: Readonly<Record<string, string>> = {
  "A workbench for compartmental epidemic models.": "Meja kerja untuk model epidemi kompartemen.",
  "output the version number": "tampilkan nomor versi",
  "display help for command": "tampilkan bantuan untuk perintah",
  "the archive (default: WABAH_DB, else a file in your data folder)":
    "arsip (bawaan: WABAH_DB, atau berkas di folder data Anda)",
  "how to print results (default: table)": "bentuk keluaran (bawaan: table)",
  "of tables and messages (default: this machine's)": "bahasa tabel dan pesan (bawaan: bahasa komputer ini)",
  "start the dashboard, a worker and the scheduler": "jalankan dasbor, pekerja, dan penjadwal",
  "threads to compute on": "jumlah utas untuk menghitung",
  "one for each core": "satu untuk tiap inti prosesor",
  'send the chunks through this Redis, to "wabah compute" processes':
    'kirim potongan pekerjaan melalui Redis ini ke proses "wabah compute"',
  "an address to tell of failed runs": "alamat yang diberi tahu bila simulasi gagal",
  "the port, or 0 for any (default: 3000, or the next that is free)":
    "porta, atau 0 untuk sembarang (bawaan: 3000, atau porta kosong berikutnya)",
  "the address to listen on; any but loopback needs WABAH_PASSWORD":
    "alamat yang dilayani; selain loopback memerlukan WABAH_PASSWORD",
  'leave runs and schedules to "wabah worker"': 'serahkan simulasi dan jadwal kepada "wabah worker"',
  "compute queued runs and fire schedules, with no dashboard":
    "hitung simulasi dalam antrean dan jalankan jadwal, tanpa dasbor",
  "stop once no run is queued or running": "berhenti bila tidak ada lagi simulasi yang mengantre atau berjalan",
  "solve a model once, and store nothing": "selesaikan model satu kali, tanpa menyimpan apa pun",
  "a name or a path": "nama atau lokasi berkas",
  "a parameter's value, or a compartment's on day 0": "nilai suatu parameter, atau nilai kompartemen pada hari ke-0",
  "the infected compartments, such as E,I, which SBML does not mark":
    "kompartemen terinfeksi, misalnya E,I, yang tidak ditandai SBML",
  "the last day (default: the model's)": "hari terakhir (bawaan: menurut model)",
  "days between output points, and the step of euler and rk4 (default: 1)":
    "jarak hari antartitik keluaran, sekaligus langkah euler dan rk4 (bawaan: 1)",
  "the date of day 0, so that dates can stand for days": "tanggal hari ke-0, agar hari dapat ditulis sebagai tanggal",
  "a parameter's value from a day on": "nilai suatu parameter mulai hari tertentu",
  "a curve to add": "kurva tambahan",
  "an outcome to add": "luaran tambahan",
  "the method (default: auto)": "metode (bawaan: auto)",
  "relative tolerance (default: 1e-8)": "toleransi relatif (bawaan: 1e-8)",
  "absolute tolerance (default: follows the model's scale)": "toleransi mutlak (bawaan: mengikuti skala model)",
  "run it many times by chance, and give the means": "jalankan berkali-kali secara acak, lalu berikan reratanya",
  "how many runs by chance (default: 1000)": "jumlah lintasan acak (bawaan: 1000)",
  "the seed of those runs (default: 1)": "benih acak lintasan itu (bawaan: 1)",
  "work out a model's R0, elasticities, equilibria and stability":
    "hitung R0, elastisitas, titik kesetimbangan, dan kestabilan model",
  "find where R0 is 1, and follow the equilibria over this parameter":
    "cari nilai saat R0 sama dengan 1, dan telusuri titik kesetimbangan sepanjang parameter ini",
  "forecast a column of counts, test that on its own past, and archive the run":
    "prakirakan satu kolom jumlah kasus, uji pada data terdahulunya, lalu arsipkan simulasinya",
  "a path, a URL or a dataset's name": "lokasi berkas, URL, atau nama set data",
  "the counts or running totals; not needed with --count, or dates across the header":
    "kolom jumlah baru atau kumulatif; tidak perlu bila memakai --count, atau bila tanggal berjajar di judul kolom",
  "a number of people, or the column that has it": "jumlah penduduk, atau kolom yang memuatnya",
  "a column of deaths, to forecast with the help of the cases":
    "kolom kematian, yang diprakirakan dengan bantuan data kasus",
  "how many of the table's own periods (default: 14 days, 4 weeks, or 3)":
    "berapa periode tabel ke depan (bawaan: 14 hari, 4 minggu, atau 3)",
  "a column of places, to forecast every one of them": "kolom wilayah, untuk memprakirakan setiap wilayah",
  "for Rt and scenarios (default: covid-19)": "untuk Rt dan skenario (bawaan: covid-19)",
  "add a scenario in which this many in 100 are vaccinated each week":
    "tambahkan skenario dengan sekian persen penduduk divaksin tiap minggu",
  "also write its study file, to edit or to schedule": "tulis juga berkas studinya, untuk disunting atau dijadwalkan",
  "a workbook's sheet, a file in a zip, or the path of a list in JSON":
    "lembar dalam buku kerja, berkas dalam zip, atau letak daftar dalam JSON",
  "keep the rows with this value": "ambil hanya baris dengan nilai ini",
  "the year of the earliest date, where dates have none": "tahun tanggal paling awal, bila tanggal tidak bertahun",
  "dmy, mdy or ymd, or one such as DD/MM/YYYY": "dmy, mdy, ymd, atau pola seperti DD/MM/YYYY",
  "the column that has the dates or periods": "kolom yang memuat tanggal atau periode",
  "the decimal mark": "tanda desimal",
  "what a row of the result covers": "periode yang dicakup satu baris hasil",
  "weeks from Monday (iso) or from Sunday": "minggu dimulai hari Senin (iso) atau hari Minggu (minggu epidemiologi)",
  "which day of its period a row's date is": "tanggal suatu baris adalah awal atau akhir periodenya",
  "add up the rows that share a period": "jumlahkan baris yang periodenya sama",
  "count the rows of each period, for a list with one row a case":
    "hitung baris tiap periode, untuk daftar dengan satu baris per kasus",
  "give each value of this column its own columns": "buat kolom tersendiri untuk tiap nilai kolom ini",
  "the first date to keep": "tanggal pertama yang diambil",
  "the last date to keep": "tanggal terakhir yang diambil",
  "run a study and archive its result": "jalankan studi dan arsipkan hasilnya",
  "a path, or a bundled or stored name": "lokasi berkas, atau nama bawaan atau tersimpan",
  "queue it for a worker and return at once": "masukkan ke antrean pekerja, tanpa menunggu hasilnya",
  "browse and manage the archive": "telusuri dan kelola arsip",
  "list runs, newest first": "daftar simulasi, dari yang terbaru",
  "at most this many": "paling banyak sejumlah ini",
  "only those with these words in their names, result or note":
    "hanya yang nama, hasil, atau catatannya memuat kata-kata ini",
  "only those of this study": "hanya dari studi ini",
  "only those of this model": "hanya dari model ini",
  "only those of this schedule": "hanya dari jadwal ini",
  "only those with one of these": "hanya yang berstatus salah satu dari ini",
  "only those with a star": "hanya yang berbintang",
  "show a run's outcomes against its baseline": "tampilkan luaran simulasi dibanding acuannya",
  'one place of a run with "each"': 'satu wilayah dari simulasi dengan "each"',
  "repeat a run from its pinned inputs, and say whether the numbers match":
    "ulangi simulasi dari masukannya yang tersimpan, dan periksa apakah angkanya sama",
  "stop a run that is queued or running": "hentikan simulasi yang mengantre atau berjalan",
  "keep a run from being pruned": "lindungi simulasi dari pemangkasan",
  "let a run be pruned again": "izinkan lagi simulasi dipangkas",
  "keep a note with a run, in place of any before": "simpan catatan pada simulasi, menggantikan yang lama",
  "remove a run and its result for good": "hapus simulasi dan hasilnya secara permanen",
  "compare the scenarios of several runs, and list the inputs that differ":
    "bandingkan skenario beberapa simulasi, dan tampilkan masukan yang berbeda",
  "the scenarios to keep, such as 3.0,4.2: a run and a place from 0":
    "skenario yang diambil, misalnya 3.0,4.2: nomor simulasi dan urutan dari 0",
  "the scenario from which differences are taken (default: the first)":
    "skenario acuan untuk menghitung selisih (bawaan: yang pertama)",
  'one place of the runs with "each"; or name one after an id, as in 7:Mataram':
    'satu wilayah dari simulasi dengan "each"; atau tulis sesudah nomornya, seperti 7:Mataram',
  "write a run, or a comparison of several, as a table, a workbook, JSON or a report":
    "tulis simulasi, atau perbandingan beberapa simulasi, sebagai tabel, buku kerja, JSON, atau laporan",
  "the form to write (default: by the file's ending, else csv)":
    "bentuk yang ditulis (bawaan: menurut akhiran berkas, atau csv)",
  "the table that CSV holds (default: curves)": "tabel yang dimuat CSV (bawaan: curves)",
  "the curve that the report charts": "kurva yang digambar dalam laporan",
  "the file to write (default: standard output)": "berkas yang ditulis (bawaan: keluaran standar)",
  "list, check, store and export models": "tampilkan, periksa, simpan, dan ekspor model",
  "list the bundled and stored models": "daftar model bawaan dan tersimpan",
  "show a model's compartments, parameters and flows": "tampilkan kompartemen, parameter, dan aliran model",
  "report a model file's faults": "laporkan kesalahan dalam berkas model",
  "store a model under its name, in place of any stored before": "simpan model dengan namanya, menggantikan yang lama",
  "another name than the file gives it": "nama lain daripada yang tertulis di berkas",
  "the form to write": "bentuk yang ditulis",
  "with latex, add the bifurcations over this parameter": "untuk latex, tambahkan bifurkasi sepanjang parameter ini",
  "remove a stored model; runs keep their own copies": "hapus model tersimpan; simulasi tetap memiliki salinannya",
  "list, show and store studies": "daftar, tampilkan, dan simpan studi",
  "list the bundled and stored studies": "daftar studi bawaan dan tersimpan",
  "print a study file, to read or to copy": "cetak berkas studi, untuk dibaca atau disalin",
  "store a study under its name, with copies of the model and tables that it names by a path or a URL":
    "simpan studi dengan namanya, beserta salinan model dan tabel yang dirujuknya lewat lokasi berkas atau URL",
  "remove a stored study; runs keep their own copies": "hapus studi tersimpan; simulasi tetap memiliki salinannya",
  "run studies on a timetable": "jalankan studi menurut jadwal",
  "schedule a study, by its name or by a path that is read again for each run":
    "jadwalkan studi, menurut namanya atau berkas yang dibaca ulang untuk tiap simulasi",
  'five or six fields, such as "0 2 * * *" for every night at 02:00':
    'lima atau enam isian, misalnya "0 2 * * *" untuk setiap malam pukul 02.00',
  "an IANA name, WIB, WITA or WIT (default: this machine's)":
    "nama IANA, WIB, WITA, atau WIT (bawaan: zona komputer ini)",
  'prune all but its newest runs, or "all" (default: all)':
    'simpan hanya sekian simulasi terbaru, atau "all" untuk semua (bawaan: all)',
  "list the schedules": "daftar jadwal",
  "show a schedule, and how its forecasts have done": "tampilkan jadwal dan rekam jejak prakiraannya",
  "change when a schedule runs, or how many runs it keeps": "ubah waktu jadwal, atau jumlah simulasi yang disimpannya",
  "stop a schedule until it is resumed": "jeda jadwal sampai dilanjutkan",
  "carry on from the next slot": "lanjutkan mulai giliran berikutnya",
  "queue a run of a schedule now": "antrekan simulasi suatu jadwal sekarang",
  "take its data even if rows have been lost": "terima datanya meskipun ada baris yang hilang",
  "remove a schedule, and leave its runs": "hapus jadwal, tanpa menghapus simulasinya",
  "read, store and list tables of case data": "baca, simpan, dan tampilkan tabel data kasus",
  "read a table from a path, a URL or a dataset's name, and store nothing":
    "baca tabel dari berkas, URL, atau nama set data, tanpa menyimpan apa pun",
  "store a table as a dataset's next version, to be read again before each scheduled run":
    "simpan tabel sebagai versi baru set data, yang dibaca ulang sebelum tiap simulasi terjadwal",
  "the name by which studies know it": "nama yang dipakai studi untuk merujuknya",
  "list the stored and bundled datasets": "daftar set data tersimpan dan bawaan",
  "read a dataset again from its path or URL": "baca ulang set data dari berkas atau URL-nya",
  "take it even if it has lost rows": "terima meskipun ada baris yang hilang",
  "remove a dataset with all its versions; runs keep the numbers that they used":
    "hapus set data beserta semua versinya; simulasi tetap menyimpan angka yang dipakainya",
  "check and back up the archive, and set up SQLite": "periksa dan cadangkan arsip, serta siapkan SQLite",
  "check the archive's integrity, and the hash of every input and result":
    "periksa keutuhan arsip, dan hash setiap masukan dan hasil",
  "copy the archive to a new file, safely even while runs are being written":
    "salin arsip ke berkas baru, aman meskipun simulasi sedang ditulis",
  "fetch or compile SQLite for this version of Node, unless it has one that works":
    "unduh atau kompilasi SQLite untuk versi Node ini, kecuali sudah ada yang berfungsi",
  "compute chunks for a worker on another machine, with no archive":
    "hitung potongan pekerjaan untuk pekerja di komputer lain, tanpa arsip",
  "the Redis that the worker sends its chunks through":
    "Redis yang dipakai pekerja untuk mengirim potongan pekerjaannya",
  "write a model in another form": "tulis model dalam bentuk lain",
};
