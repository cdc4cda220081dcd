/** The words of runs by chance. One such run is a "lintasan", since a stored run is a "simulasi". */
export const CHANCE = {
  "No outbreak in 1 run|No outbreak in {count} runs": "Tidak ada KLB dalam {count} lintasan",
  "{chance} chance of an outbreak": "Peluang KLB {chance}",
  "{chance} chance of an outbreak, of about 1 infection ({low} to {high})|{chance} chance of an outbreak, of about {size} infections ({low} to {high})":
    "Peluang KLB {chance}, dengan sekitar {size} infeksi ({low} sampai {high})",
  "{name}: {chance}, of about 1 infection|{name}: {chance}, of about {size} infections":
    "{name}: peluang {chance}, dengan sekitar {size} infeksi",
  "The chance of an outbreak goes from {least} to {most}": "Peluang KLB berkisar dari {least} hingga {most}",
  "The chance of an outbreak is {chance}": "Peluang KLB sebesar {chance}",
  "In “{name}”, outbreaks can be too small to be counted":
    "Pada “{name}”, KLB bisa terjadi tetapi terlalu kecil untuk terhitung",
  "In “{name}” and {count} more, outbreaks can be too small to be counted":
    "Pada “{name}” dan {count} lainnya, KLB bisa terjadi tetapi terlalu kecil untuk terhitung",
  "{chance}, may be undercounted": "{chance}, mungkin terlalu rendah",
  "By chance: {outcomes}": "Dari lintasan acak: {outcomes}",
  "An outbreak is a run in which “{label}” holds: {condition}. Its size is the new infections by {day}.":
    "Yang dihitung sebagai KLB adalah lintasan yang memenuhi “{label}”: {condition}. Besarnya adalah jumlah infeksi baru hingga {day}. Ini bukan kriteria resmi KLB.",
  "An outbreak is a run with more than 1 new infection by {day}.|An outbreak is a run with more than {count} new infections by {day}.":
    "Yang dihitung sebagai KLB adalah lintasan dengan lebih dari {count} infeksi baru hingga {day}. Ini bukan kriteria resmi KLB.",
  "The runs fall into two humps, those that die out and those that take off, and that number lies between them.":
    "Lintasan terbagi dalam dua kelompok, yang padam dan yang meluas, dan angka itu terletak di antara keduanya.",
  "That number is the same for every scenario. In some, runs can take off and stay below it, and are not counted.":
    "Angka itu sama untuk semua skenario. Pada sebagian skenario, lintasan bisa meluas tanpa melampauinya, sehingga tidak terhitung.",
  "That is a rule of thumb, because the runs do not fall into two clear humps.":
    "Angka itu hanya patokan kasar, karena lintasan tidak terbagi jelas dalam dua kelompok.",
  "Each scenario was run {runs} times by chance. More runs would narrow the interval of a chance, but not that of a size.":
    "Tiap skenario dijalankan {runs} kali secara acak. Menambah lintasan akan mempersempit selang peluang, tetapi tidak selang jumlah kasus.",
  "Will it take off?": "Akankah meluas?",
  "How the runs are spread": "Sebaran lintasan",
  "Chance of an outbreak (95% interval)": "Peluang KLB (selang 95%)",
  "Chance of an outbreak (%)": "Peluang KLB (%)",
  "New infections if there is one (95% of them)": "Infeksi baru jika terjadi KLB (selang 95%)",
  "New infections": "Infeksi baru",
  "Histogram of": "Histogram untuk",
  "Share of the runs (%)": "Bagian dari semua lintasan (%)",
  outbreak: "KLB",
  "Each bar is the share of the runs that ended there. With two humps, few runs are near the mean.":
    "Tiap batang adalah bagian lintasan yang berakhir di situ. Jika ada dua kelompok, hanya sedikit lintasan yang dekat dengan rerata.",
  "{low} to under {high}": "{low} sampai kurang dari {high}",
  outbreaks: "KLB",
  histograms: "histogram",
  "single runs": "lintasan tunggal",
  intervals: "selang",
  "By chance, each is the mean of the runs, and that of a condition is its chance.":
    "Pada lintasan acak, tiap nilai adalah rerata semua lintasan; untuk suatu syarat, nilai itu adalah peluangnya.",
  "A ratio against the baseline is worked out from the means.":
    "Rasio terhadap acuan dihitung dari nilai-nilai rerata.",
  "These are over the runs by chance: the median, and the range that holds 95% of them.":
    "Ini dihitung dari lintasan acak: median, dan rentang yang memuat 95% lintasan.",
  "The runs take {count} draws of the uncertain inputs in turn, so both kinds of doubt are in them.":
    "Lintasan memakai {count} sampel masukan tak pasti secara bergiliran, sehingga kedua sumber ketidakpastian ikut terhitung.",
  "Runs by chance": "Lintasan acak",
  "{runs} runs, method {method}, seed {seed}": "{runs} lintasan, metode {method}, benih acak {seed}",
  "A thick curve is the median of the runs on each day, and the bands hold 50% and 95% of them. Thin curves are single runs.":
    "Kurva tebal adalah median lintasan pada tiap hari, dan pitanya memuat 50% dan 95% lintasan. Kurva tipis adalah lintasan tunggal.",
  "A curve with no band is that of the equations, without chance.":
    "Kurva tanpa pita berasal dari persamaan, tanpa unsur acak.",
  "“Without chance” is one solve of the equations with each input's usual value, and has none of the draws.":
    "“Tanpa unsur acak” adalah satu penyelesaian persamaan dengan nilai biasa tiap masukan, tanpa sampel ketidakpastian.",
  "Without chance": "Tanpa unsur acak",
  "{points} percentage points": "{points} poin persentase",
  "Without chance: {sentence}": "Tanpa unsur acak: {sentence}",
  "The strips are those of the equations. Each run by chance has its own.":
    "Pita di bagian atas berasal dari persamaan. Tiap lintasan acak punya waktunya sendiri.",
  "Each outcome is the mean of the runs by chance. The charts are those of the equations.":
    "Tiap luaran adalah rerata lintasan acak. Grafiknya berasal dari persamaan.",
  "{places}; highest {label}: {name}, {size} on average": "{places}; {label} tertinggi: {name}, rata-rata {size}",
  "in {share} of the draws": "pada {share} sampel",
  "in {share} of the runs": "pada {share} lintasan",
};
