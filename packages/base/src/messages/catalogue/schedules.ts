import type { Topic } from "./entry";

/** What a schedule can get wrong, and its timetable in words. */
export const SCHEDULES = {
  "not-found/schedule": {
    en: ["there is no schedule {id:plain}", 'Take an id from "wabah schedules list".'],
    id: ["jadwal {id:plain} tidak ada", 'Ambil nomornya dari "wabah schedules list".'],
  },
  "wrong-value/timing": {
    en: ['"{key}" cannot be used', "It must be {expected}."],
    id: ['"{key}" tidak dapat dipakai', "Nilainya harus {expected}."],
  },
  "expected/text-like": { en: "text such as {example}", id: "teks seperti {example}" },
  "expected/from-one": { en: "a whole number from 1", id: "bilangan bulat mulai dari 1" },
  timezone: {
    en: ['"{zone}" is not a time zone', "Give an IANA name such as Asia/Jakarta, or WIB, WITA or WIT."],
    id: ['"{zone}" bukan zona waktu', "Isi dengan nama IANA seperti Asia/Jakarta, atau WIB, WITA, atau WIT."],
  },

  "cron/fields": {
    en: ['the schedule "{cron}" does not have five or six fields', "{advice}"],
    id: ['jadwal "{cron}" tidak terdiri atas lima atau enam bagian', "{advice}"],
  },
  "cron/large": {
    en: ['the schedule "{cron}" has a number that is too large', "{advice}"],
    id: ['jadwal "{cron}" memuat angka yang terlalu besar', "{advice}"],
  },
  "cron/character": {
    en: ['the schedule "{cron}" cannot be read: it has a character that cron does not use', "{advice}"],
    id: ['jadwal "{cron}" tidak dapat dibaca: ada karakter yang tidak dipakai cron', "{advice}"],
  },
  "cron/field": {
    en: ['the schedule "{cron}" cannot be read: "{value}" does not give {field}', "{advice}"],
    id: ['jadwal "{cron}" tidak dapat dibaca: "{value}" bukan {field}', "{advice}"],
  },
  "cron/extension": {
    en: ['the schedule "{cron}" uses L, W or #, which Unix cron lacks', "{advice}"],
    id: ['jadwal "{cron}" memakai L, W, atau #, yang tidak ada pada cron Unix', "{advice}"],
  },
  "cron/never": {
    en: ['the schedule "{cron}" never comes', "{advice}"],
    id: ['jadwal "{cron}" tidak pernah tiba', "{advice}"],
  },
  "advice/cron": {
    en: 'Give minute, hour, day of month, month and weekday, such as "0 2 * * *" for every night at 02:00.',
    id: 'Isi menit, jam, tanggal, bulan, dan hari, misalnya "0 2 * * *" untuk setiap malam pukul 02.00.',
  },
  "cron-field/second": { en: "seconds from 0 to 59", id: "detik dari 0 sampai 59" },
  "cron-field/minute": { en: "minutes from 0 to 59", id: "menit dari 0 sampai 59" },
  "cron-field/hour": { en: "hours from 0 to 23", id: "jam dari 0 sampai 23" },
  "cron-field/dayOfMonth": { en: "days of the month from 1 to 31", id: "tanggal dari 1 sampai 31" },
  "cron-field/month": { en: "months from 1 to 12, or jan to dec", id: "bulan dari 1 sampai 12, atau jan sampai dec" },
  "cron-field/dayOfWeek": {
    en: "weekdays from 0 to 7, or sun to sat",
    id: "hari dari 0 sampai 7, atau sun sampai sat",
  },

  "timetable/all-year": { en: "{times}, {days}", id: "{times}, {days}" },
  "timetable/in-months": { en: "{times}, {days}, only in {months}", id: "{times}, {days}, hanya pada bulan {months}" },
  "timetable/range": { en: "{first} to {last}", id: "{first} sampai {last}" },
  "timetable/at": { en: "At {times}", id: "Pukul {times}" },
  "timetable/every": { en: "Every {gap}", id: "Setiap {gap}" },
  "timetable/every-between": {
    en: "Every {gap} from {first} to {last}",
    id: "Setiap {gap} dari pukul {first} sampai {last}",
  },
  "timetable/at-minutes": { en: "At {minutes} of {hours}", id: "Pada {minutes} di {hours}" },
  "timetable/at-seconds": { en: "At {seconds} of {minutes} of {hours}", id: "Pada {seconds} di {minutes} di {hours}" },
  "timetable/second": { en: "second", id: "detik" },
  "timetable/minute": { en: "minute", id: "menit" },
  "timetable/hour": { en: "hour", id: "jam" },
  "timetable/several": { en: "{count} {unit}s", id: "{count} {unit}" },
  "timetable/each": { en: "every {unit}", id: "setiap {unit}" },
  "timetable/some": { en: "{unit}{count:|s} {numbers}", id: "{unit} {numbers}" },
  "timetable/daily": { en: "every day", id: "setiap hari" },
  "timetable/weekdays": { en: "only on {weekdays}", id: "hanya pada hari {weekdays}" },
  "timetable/dates": { en: "on {count:day|days} {dates} of the month", id: "pada tanggal {dates}" },
  "timetable/either": { en: "{dates}, and also on {weekdays}", id: "{dates}, dan juga pada hari {weekdays}" },
  "timetable/both": { en: "{dates}, but only on {weekdays}", id: "{dates}, tetapi hanya pada hari {weekdays}" },
} as const satisfies Topic;
