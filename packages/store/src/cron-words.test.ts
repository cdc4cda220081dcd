import { formatError, localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { checkTiming, timingJson } from "./schedules";

const words = (cron, language = "en") => timingJson({ cron, timezone: "UTC" }, language).words;

it.each([
  ["0 2 * * *", "At 02:00, every day", "Pukul 02.00, setiap hari"],
  ["0 2 * * sunday", "At 02:00, only on Sunday", "Pukul 02.00, hanya pada hari Minggu"],
  ["*/90 * * * *", "Every hour, every day", "Setiap jam, setiap hari"],
  ["*/15 * * * *", "Every 15 minutes, every day", "Setiap 15 menit, setiap hari"],
  ["*/45 * * * *", "At minutes 0 and 45 of every hour, every day", "Pada menit 0 dan 45 di setiap jam, setiap hari"],
  ["0 */7 * * *", "At 00:00, 07:00, 14:00 and 21:00, every day", "Pukul 00.00, 07.00, 14.00, dan 21.00, setiap hari"],
  [
    "30 9-17 * * Mon-Fri",
    "Every hour from 09:30 to 17:30, only on Monday to Friday",
    "Setiap jam dari pukul 09.30 sampai 17.30, hanya pada hari Senin sampai Jumat",
  ],
  [
    "0 2 10 march 1",
    "At 02:00, on day 10 of the month, and also on Monday, only in March",
    "Pukul 02.00, pada tanggal 10, dan juga pada hari Senin, hanya pada bulan Maret",
  ],
])("words %s in both languages", (cron, english, indonesian) => {
  expect([words(cron), words(cron, "id")]).toEqual([english, indonesian]);
});

it.each([
  ["0 0 */10 * *", "At 00:00, on days 1, 11, 21 and 31 of the month"],
  ["0 0 */10 * mon", "At 00:00, on days 1, 11, 21 and 31 of the month, but only on Monday"],
  ["0 0 1-31 * mon", "At 00:00, every day"],
  ["0 0 5 * 0-7", "At 00:00, every day"],
  ["0 0 ? * */2", "At 00:00, only on Tuesday, Thursday, Saturday and Sunday"],
  ["0 0 * * fri-mon", "At 00:00, only on Monday and Friday to Sunday"],
  ["0 0 * * 0,7,sun", "At 00:00, only on Sunday"],
  ["0 0 1 */5 *", "At 00:00, on day 1 of the month, only in January, June and November"],
  ["0 0 1 november-february *", "At 00:00, on day 1 of the month, only in January, February, November and December"],
  ["0 20-3 * * *", "At minute 0 of hours 0 to 3 and 20 to 23, every day"],
  ["5 * * * *", "Every hour from 00:05 to 23:05, every day"],
  ["* * * * * *", "Every second, every day"],
  ["*/40 * * * * *", "At seconds 0 and 40 of every minute of every hour, every day"],
  ["15 30 2 * * *", "At 02:30:15, every day"],
])("words %s as it fires", (cron, english) => expect(words(cron)).toBe(english));

it.each([
  ["0 25 * * *", /"25" does not give hours from 0 to 23/, /"25" bukan jam dari 0 sampai 23/],
  ["*/0 * * * *", /"\*\/0" does not give minutes/, /bukan menit/],
  ["0 2 * * minggu", /sun to sat/, /"minggu" bukan hari/],
  ["0 0 32 2 *", /days of the month/, /bukan tanggal/],
  ["0 0 30 2 *", /never comes/, /tidak pernah tiba/],
  ["0 2 * * !", /character/, /karakter/],
])("names the fault of %s in both languages", (cron, english, indonesian) => {
  expect(() => checkTiming({ cron })).toThrow(english);
  expect(() => checkTiming({ cron })).toThrow(
    expect.toSatisfy((error) => indonesian.test(formatError(error, localeOf("id")))),
  );
});
