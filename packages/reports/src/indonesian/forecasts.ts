export const FORECASTS: Readonly<Record<string, string>> = {
  "death|deaths": "kematian",
  "case|cases": "kasus",
  "in {date}": "pada {date}",
  "the counts": "jumlah kasus",
  "{label} at the end of the data": "{label} pada akhir data",
  "estimated by the forecast": "ditaksir oleh prakiraan",
  "Each draw is made to follow one level of the forecast of the counts. So its Rt and transmission hold the doubt about the coming weeks too, and differ from those under “Rt over time”, which rest on the past alone.":
    "Tiap sampel dibuat mengikuti satu tingkat prakiraan jumlah kasus. Karena itu Rt dan laju penularannya juga memuat ketidakpastian minggu-minggu mendatang, dan berbeda dari yang ada di “Rt dari waktu ke waktu”, yang hanya bertumpu pada data lampau.",
  "The figure is for the last row's whole period. The curves and outcomes are made to follow the forecast of the counts, so their Rt can start from another value.":
    "Angka ini berlaku untuk seluruh periode baris terakhir. Kurva dan luaran dibuat mengikuti prakiraan jumlah kasus, sehingga Rt-nya dapat berawal dari nilai lain.",
  "not complete": "belum lengkap",
  "There are too few recent cases to tell Rt. Where cases are few, the chart shows what the model assumes.":
    "Kasus terkini terlalu sedikit untuk menaksir Rt. Saat kasusnya sedikit, grafik ini hanya menunjukkan asumsi model.",
  "next week": "minggu depan",
  "next month": "bulan depan",
  "next quarter": "triwulan depan",
  "next year": "tahun depan",
  "on {date}": "pada {date}",
  "About {size} {what} {when}, {low} to {high}; {direction}":
    "Sekitar {size} {what} {when}, {low} sampai {high}; {direction}",
  "probably rising": "kemungkinan naik",
  "probably falling": "kemungkinan turun",
  "no clear trend": "belum ada tren yang jelas",
  "The table has no past on which this forecast could be tested.":
    "Tabel ini belum memiliki riwayat untuk menguji prakiraan.",
  "Tried from 1 earlier row of this table, its error was {gain} less than that of carrying the last count on.|Tried from {count} earlier rows of this table, its error was {gain} less than that of carrying the last count on.":
    "Diuji dari {count} baris terdahulu pada tabel ini, galatnya {gain} lebih kecil daripada meneruskan angka terakhir.",
  "Tried from 1 earlier row of this table, it did no better than carrying the last count on.|Tried from {count} earlier rows of this table, it did no better than carrying the last count on.":
    "Diuji dari {count} baris terdahulu pada tabel ini, hasilnya tidak lebih baik daripada meneruskan angka terakhir.",
  "Its 95% range held {held} of the counts.": "Rentang 95%-nya memuat {held} dari angka yang dilaporkan.",
  "the recent trend": "tren terkini",
  "the seasons of earlier years": "pola musim tahun-tahun sebelumnya",
  "the present level": "tingkat saat ini",
  "the epidemic model": "model epidemi",
  "the cases that come first": "kasus yang mendahuluinya",
  "It pools several methods by their records, and rests on {parts}.":
    "Prakiraan ini menggabungkan beberapa metode menurut rekam jejaknya, dan bertumpu pada {parts}.",
  forecast: "prakiraan",
  reported: "dilaporkan",
  "forecast (hubverse format)": "prakiraan (format hubverse)",
  "track record": "rekam jejak",
  Recent: "Terkini",
  "Whole table": "Seluruh tabel",
  "Past shown": "Riwayat yang ditampilkan",
  "end of the forecast": "akhir prakiraan",
  "These curves run on from the end of the data, as rates per day. Past the end of the forecast they are scenarios, not forecasts: nothing tests them, and they are for comparing one course of action with another.":
    "Kurva ini berlanjut dari akhir data, sebagai laju per hari. Setelah akhir prakiraan, kurva ini adalah skenario, bukan prakiraan: tidak teruji, dan hanya untuk membandingkan satu tindakan dengan yang lain.",
  "Forecast of {column}": "Prakiraan {column}",
  "The count that will be reported should fall in the darker band half the time, and in the lighter band 19 times in 20.":
    "Angka yang akan dilaporkan semestinya jatuh di pita gelap pada separuh kejadian, dan di pita terang pada 19 dari 20 kejadian.",
  "Track record": "Rekam jejak",
  Expected: "Perkiraan",
  "50% range": "Rentang 50%",
  "95% range": "Rentang 95%",
  Period: "Periode",
  "The weighted interval score of the logged counts, over that of carrying the last count on. Below 1 is better.":
    "Skor selang berbobot dari logaritma jumlah kasus, dibagi skor meneruskan angka terakhir. Di bawah 1 berarti lebih baik.",
  "Periods ahead": "Periode ke depan",
  Forecasts: "Prakiraan",
  "Error against the last count": "Galat terhadap angka terakhir",
  "In the 50% range": "Dalam rentang 50%",
  "In the 95% range": "Dalam rentang 95%",
  Forecast: "Prakiraan",
  "What the scenarios change": "Yang diubah oleh skenario",
  "Each figure is the median of the draws, with the range that holds 95% of them.":
    "Tiap angka adalah median sampel, dengan rentang yang memuat 95% sampel.",
  "These figures have no range, as the study has no uncertainty.":
    "Angka ini tanpa rentang, karena studinya tidak menghitung ketidakpastian.",
  "They rest on the model's assumptions, such as how well a vaccine works, which the counts cannot test.":
    "Angka ini bertumpu pada asumsi model, seperti kemanjuran vaksin, yang tidak dapat diuji dengan data kasus.",
  "{first} and {second}": "{first} dan {second}",
  "From {from} to {to}, {scenario} gives {effects}, against “{baseline}”.":
    "Dari {from} sampai {to}, {scenario} membuat {effects}, dibanding “{baseline}”.",
  "From {from} to {to}, {scenario} gives {effects}, against “{baseline}”, and takes {doses} more doses.":
    "Dari {from} sampai {to}, {scenario} membuat {effects}, dibanding “{baseline}”, dan memerlukan {doses} dosis tambahan.",
  "From {from} to {to}, {scenario} gives {effects}, against “{baseline}”, and takes {doses} fewer doses.":
    "Dari {from} sampai {to}, {scenario} membuat {effects}, dibanding “{baseline}”, dan menghemat {doses} dosis.",
  "“{name}” ({share} of the unprotected each week)": "“{name}” ({share} dari yang belum terlindungi tiap minggu)",
  "no change in {label}": "{label} tidak berubah",
  "between a fall of {low} and a rise of {high}": "antara turun {low} dan naik {high}",
  "A value on the last day includes what had built up before them: {names}.":
    "Nilai pada hari terakhir mencakup pula yang sudah terkumpul sebelum hari-hari itu: {names}.",
  "These cover the days after the data, from {from} to {to}. Past the end of the forecast they are untested.":
    "Luaran ini mencakup hari-hari setelah data, dari {from} sampai {to}. Setelah akhir prakiraan, luaran ini tidak teruji.",
  "A forecast's outcomes cover the days after its own data, so these are not over the same days.":
    "Luaran suatu prakiraan mencakup hari-hari setelah datanya sendiri, sehingga luaran ini tidak mencakup hari yang sama.",
  "Its own forecasts of {column}": "Prakiraan {column} yang telah dibuatnya",
  "No count that it has forecast has arrived yet.": "Angka untuk periode yang diprakirakannya belum ada yang masuk.",
  "The 95% range held the count in {inside} of its 1 forecast so far.|The 95% range held the count in {inside} of its {count} forecasts so far.":
    "Rentang 95% memuat angka yang dilaporkan pada {inside} dari {count} prakiraannya sejauh ini.",
  "That is too few to judge it by.": "Jumlah itu masih terlalu sedikit untuk menilainya.",
  "Its error was {gain} less than that of carrying the last count on.":
    "Galatnya {gain} lebih kecil daripada meneruskan angka terakhir.",
  "It did no better than carrying the last count on.": "Hasilnya tidak lebih baik daripada meneruskan angka terakhir.",
  "Only the runs that it keeps are scored, which are its newest {count}.":
    "Yang dinilai hanya simulasi yang disimpannya, yaitu {count} yang terbaru.",
  "These new counts fell outside the last forecast's 95% range.":
    "Angka-angka baru ini jatuh di luar rentang 95% prakiraan terakhir.",
  Count: "Jumlah",
  Fell: "Letak",
  "above the range": "di atas rentang",
  "below the range": "di bawah rentang",
  "within the range": "dalam rentang",
  "Rt over time": "Rt dari waktu ke waktu",
  "The forecast runs on from the last row, of {day}.": "Prakiraan berlanjut dari baris terakhir, yaitu {day}.",
  "Rt is {estimate} at the end of the data.": "Rt sebesar {estimate} pada akhir data.",
  "How far it lies from 1 depends on the latent and infectious periods that the model assumes.":
    "Jauhnya dari 1 bergantung pada masa laten dan masa menular yang diasumsikan model.",
  places: "wilayah",
  Places: "Wilayah",
  "Places with no result": "Wilayah tanpa hasil",
  "{part} of 1 place probably rising|{part} of {count} places probably rising":
    "{part} dari {count} wilayah kemungkinan naik",
  "{ahead}; 1 other has risen lately: {names}|{ahead}; {count} others have risen lately: {names}":
    "{ahead}; {count} wilayah lain meningkat belakangan ini: {names}",
  "{lately} in the last {rows} periods, up from {before}.":
    "{lately} dalam {rows} periode terakhir, naik dari {before}.",
  "{share}; fastest: {names}": "{share}; tercepat: {names}",
  "1 place|{count} places": "{count} wilayah",
  "{places}; highest {label}: {name}, {size}": "{places}; {label} tertinggi: {name}, {size}",
  "The fastest rising come first. Each chart has the latest counts, and then the forecast.":
    "Yang naik tercepat ada di atas. Tiap grafik memuat angka terbaru, lalu prakiraannya.",
  "These are of “{column}” alone. Each place's own result has the other columns.":
    "Angka ini hanya untuk “{column}”. Kolom lainnya ada di hasil tiap wilayah.",
  "These are for the first scenario.": "Angka ini untuk skenario pertama.",
  "Each chart has a scale of its own.": "Tiap grafik memakai skalanya sendiri.",
  "1 more place|{count} more places": "{count} wilayah lainnya",
  "Data to {day}.": "Data sampai {day}.",
  "1 warning.|{count} warnings.": "{count} peringatan.",
  "{label} over time": "{label} dari waktu ke waktu",
  Counts: "Jumlah",
  Trend: "Tren",
  "Change in two weeks": "Perubahan dalam dua minggu",
  "Change in two periods": "Perubahan dalam dua periode",
  "The expected change from the smoothed counts. It is damped where there are only a few cases.":
    "Perubahan yang diperkirakan dari angka yang dihaluskan. Angkanya diredam bila kasusnya hanya sedikit.",
  "Next period": "Periode berikutnya",
  "The data goes up to {day} at the latest. Each forecast is for the periods after its own place's data.":
    "Data terbaru tersedia hingga {day}. Tiap prakiraan berlaku untuk periode sesudah data wilayahnya sendiri.",
  "The data goes up to {day}, and the forecasts are for the periods after it.":
    "Data tersedia hingga {day}, dan prakiraannya untuk periode sesudah itu.",
  "Open a place for its whole result.": "Buka suatu wilayah untuk melihat hasil lengkapnya.",
  "{count} places side by side": "{count} wilayah berdampingan",
  "Forecasts from {count} sets of counts, side by side": "Prakiraan dari {count} data yang berbeda, berdampingan",
  "An error below 1 means that past forecasts did better than repeating the last count.":
    "Galat di bawah 1 berarti prakiraan terdahulu lebih baik daripada mengulang angka terakhir.",
  "Differences are within each place, from “{name}”.": "Selisih dihitung di dalam tiap wilayah, terhadap “{name}”.",
  "The first {part} of {whole} places are listed. An export has them all.":
    "Hanya {part} pertama dari {whole} wilayah yang ditampilkan. Hasil ekspor memuat semuanya.",
  "Of these places, “{scenario}” has its largest effect in {name}.":
    "Di antara wilayah ini, dampak “{scenario}” paling besar di {name}.",
};
