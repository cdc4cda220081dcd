import type { PeriodUnit, WeekRule } from "@wabah/base";

/** What headings and labels mean, in English and Indonesian and in the words of the larger surveillance systems. */

/** "Minggu Ke-" and "ISO_WEEK" become "minggu ke" and "iso week". */
export function wordsOf(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d%]+/gu, " ")
    .trim();
}

function saying(pattern: RegExp): (text: string) => boolean {
  return (text) => pattern.test(wordsOf(text));
}

/** From the shortest, which is the one that a heading such as "year_week" means. */
const UNIT_WORDS: readonly (readonly [PeriodUnit, RegExp])[] = [
  ["day", /^(days?|hari|dias?|tag|jours?|giorno)$/],
  ["week", /^(week|wk|ew|minggu|mgg?|pekan|se|sem|semanas?|semaine|settimana|woche|kw|meldewoche|kalenderwoche)$/],
  ["month", /^(month|mth|bulan|bln|mes|meses|mois|mese|monat)$/],
  ["quarter", /^(quarter|qtr|triwulan|tw|kuartal|trimestre|quartal)$/],
  ["year", /^(year|yr|tahun|thn|th|anos?|anio|annee|anno|jahr|meldejahr)$/],
];
const FILLERS =
  /^(s|t|ke|no|nr|nu|num|number|nomor|index|of|the|in|per|de|da|do|epi\w*|iso|mmwr|cdc|calendar|kalender|morbidity|report\w*|onset|notif\w*|not|pri|sintomas?|(pe)?lapor(an)?|kejadian|sakit|data|nama|name|kode|code|id|period[eo]?|time|waktu|dim|\d+o?)$/;

/** The unit of a heading that names one and little else: "Minggu Ke-" does, and "Kasus Minggu Ini" does not. */
export function unitNamed(heading: string): PeriodUnit | undefined {
  const words = wordsOf(heading)
    .replace(/year|week|month|quarter/g, " $& ")
    .split(" ")
    .filter(Boolean);
  const isKnown = (word: string): boolean => FILLERS.test(word) || UNIT_WORDS.some(([, pattern]) => pattern.test(word));
  return words.every(isKnown)
    ? UNIT_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0]
    : undefined;
}

/** The unit that a title gives its table, as "Laporan Mingguan" and "Cases by month" do. */
export function unitTitled(title: string): "week" | "month" | undefined {
  const words = wordsOf(title);
  const isWeekly = /\b(weekly|mingguan|(per|by|menurut|por) (epi\w* )?(week|minggu|semana))\b/.test(words);
  const isMonthly = /\b(monthly|bulanan|(per|by|menurut|por) (month|bulan|mes))\b/.test(words);
  return isWeekly === isMonthly ? undefined : isWeekly ? "week" : "month";
}

/** Indonesia's SKDR counts its weeks from Sunday. */
export function weekRuleNamed(heading: string): WeekRule | undefined {
  const words = wordsOf(heading);
  if (/\biso/.test(words)) return "iso";
  return /\b(mmwr|minggu|mgg?\b)/.test(words) ? "sunday" : undefined;
}

export const namesDates = saying(
  /\b(dates?|tanggal|tgl|dt|data|datum|fecha|waktu|timestamp|datetime|daterep|key)\d*\b/,
);
/** Over a column that does hold years, a heading may say more, as "Tahun Anggaran" does. */
export const mentionsYears = saying(/^(?!.*(lahir|birth|nasc)).*\b(year|tahun|ano)\b/);
export const namesBirth = saying(/\b(lahir|birth\w*|dob|nasc\w*)\b/);
/** A heading of times that does not say their unit. */
export const namesTimes = saying(
  /^(t|time|waktu|date|tanggal|time dim|(time |reporting )?period[eo]? ?(id|code|name|laporan|data|update)?|pe)$/,
);
/** DHIS2's headings, under which 202403 is a month. */
export const namesDhis2Periods = saying(/^(pe|period ?(id|code))$/);
export const namesStart = saying(/start|begin|commenc|\b(from|first|mulai|awal|dari|ini|inicio|debut)\b/);
export const namesEnd = saying(/end(ing)? ?date|\b(end|ending|to|until|last|akhir|selesai|sampai|hingga|fim|fin)\b/);
/** When the file was made, and not when its cases were. */
export const namesUpdate = saying(
  /updat|modif|creat|extract|export|publi|upload|version|\b(as of|input|entri|entry|kirim|cetak|unduh)\b|perbarui/,
);

export const namesCounts = saying(
  /\b(cases?|kasus|casos|counts?|jumlah|jml|total|value|nilai|^n|deaths?|meninggal|kematian|penderita|positif|positive|confirmed|konfirmasi|admissions?|doses?)\b/,
);
export const namesCases = saying(/\b(cases?|kasus|casos|penderita|positif|positive|confirmed|konfirmasi)\b/);
/** What became of cases, as in "Kasus Meninggal". */
export const namesFate = saying(
  /\b(deaths?|dead|died|fatal|meninggal|kematian|mati|obitos?|recover\w*|sembuh|active|aktif|dirawat|hospital\w*)\b/,
);
/** Numbers that name things, and so are never added up. */
export const namesCodes = saying(
  /^(|no|nomor|nr|no urut|index|unnamed \d+|column \d+|lat|latitude|lon|long|longitude)$|^(kode|kd|cod|codigo|id)\b|(code|\bid|\bkode|\bfips|\buid)$/,
);
export const namesPeople = saying(
  /^((jumlah|jml|jlh|total|estimasi|estimated|perkiraan|proyeksi|sasaran) )*(pop|populasi|population|populacao|poblacion|penduduk|pddk|inhabitants)( (x?\d+s?|x|total|size|tahun|jiwa|orang|bps|sasaran|ber[ei]siko|at risk|in|dalam|ribu(an)?|rb|juta(an)?|jt|thousands?|millions?))*$/,
);
/** The people that 1 stands for under a heading such as "Penduduk (ribu jiwa)" or "Penduduk (x 1.000)". */
export function multipleIn(heading: string): number {
  const words = wordsOf(heading);
  const [, times = "1", unit] = words.match(/\b(100? )?(juta(?:an)?|jt|millions?|ribu(?:an)?|rb|thousands?)\b/) ?? [];
  if (unit) return Number(times) * (/^[jm]/.test(unit) ? 1e6 : 1000);
  const [figure = ""] = words.match(/\bx?(10*)?( ?000)+s?\b/) ?? [];
  return 10 ** figure.replace(/[^0]/g, "").length;
}
const namesState = saying(
  /\b((kasus|positif) aktif|active cases?|(sedang|masih|dalam) (dirawat|perawatan)|self isolation|isolasi mandiri|currently|occupied|tempat tidur)\b|^(aktif|active)$/,
);
/** Entering or leaving a state, as in "Selesai Isolasi Mandiri" and "active case finding". */
const namesPassage = saying(
  /^((jumlah|total|pasien) )*(penemuan|masuk|selesai|keluar|meninggal|kematian|deaths?)\b|\bcase finding\b/,
);
/** Those who are ill at a time, most of whom were counted the time before too. */
export const namesStock = (text: string): boolean => namesState(text) && !namesPassage(text);
export const namesRatio = saying(
  /%|\b(rates?|ratio|rasio|percent\w*|persen\w*|pct|prop(?!insi)\w*|mean|average|avg|median|rata|rerata|ir|cfr|abj|inciden\w*|insiden\w*|prevalen\w*|per \d+k?|density|kepadatan|temp(?!at)\w*|suhu|cakupan|coverage|rt)\b/,
);
/** The two columns of a table with a row for each indicator: the one that says which, and the one with its number. */
export const namesIndicators = saying(
  /\b(indicators?|indikator|uraian|variables?|variabel|metrics?|measures?|parameter|keterangan|kategori|category|item|^data)\b/,
);
export const namesAnyNumber = saying(/^(values?|nilai|jumlah|jml|angka|count|total|n|numeric value|obs value)$/);
export const namesPerDay = saying(/\bper ?(day|hari)\b/);
export const namesPlaces = (name: string): boolean =>
  /^((nama|kode)[ _])?(prov|kab|kota|kec|desa|kelurahan|puskesmas|wilayah|daerah|lokasi|tempat|negara|region|location|place|area|countr|state|district|county|city|munic)/i.test(
    name,
  );
export const namesSerial = saying(/^(no|nomor|nr|no urut)$/);
export const namesCountries = saying(/\b(country|countryname|countries|negara|pais|adm 0|iso ?3)\b/);

/** A label that stands for the other rows together: one that can mean nothing else, and one that only begins so. */
export const isTotal = saying(
  /^(j ?u ?m ?l ?a ?h|jml|t ?o ?t ?a ?l|totals|totaal|(grand|sub) ?total|(jumlah|total) (total|semua|seluruh\w*|keseluruhan|geral|general)|all( ages?| sexes| persons| groups)?|overall|both( sexes)?|semua( umur| usia)?|keseluruhan|l p|laki laki (dan )?perempuan|todos|ambos)$/,
);
export const opensAsTotal = saying(/^(jumlah|jml|total|sub ?total|all|semua|seluruh)\b|\btotal$/);
/** A row that is worked out from the others, but is not their sum. */
export const isDerived = saying(
  /^(rata( rata|2)?|rerata|mean|average|avg|median|((jumlah|total) )?[ck]umulati(f|ve)( total)?)$/,
);
/** A label that no place has. */
export const isSummary = (text: string): boolean =>
  isTotal(text) || isDerived(text) || /^(jumlah|jml|total|sub ?total)\b/.test(wordsOf(text));
export const isWholeCountry = saying(
  /^(indonesia|nasional|national|brasil|brazil|us|usa|united states|eu|eu eea|world|global|dunia)$/,
);
export const isNote = (text: string): boolean =>
  /^[*†(]|^(sumber|source|fonte|catatan|notes?|ket(erangan)?|data per)\b/i.test(text);
