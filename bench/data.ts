import { appendFileSync } from "node:fs";
import { addDays, mix, range } from "../packages/base/src";
import { report, scratchFile } from "./measure";
import { costOf } from "./processes";

const BYTES = 100e6;
const DISTRICTS = 514;
const CASES = 1_000_000;

export function largeTable(): void {
  oneDistrict();
  caseList();
}

/** A long table as a ministry would publish it, with a row for each district and day. */
export function districtTable(): string {
  const file = scratchFile("districts.csv", "date,district,kind,cases,total,deaths,tests,beds,rate\n");
  for (let day = 0, bytes = 0; bytes < BYTES; day++) {
    const date = new Date(Date.UTC(2015, 0, 1 + day)).toLocaleDateString("en-GB", { timeZone: "UTC" });
    const rows = Array.from({ length: DISTRICTS }, (_, place) => {
      const n = (day * 31 + place * 17) % 997;
      return `${date},District ${place},regency,${n},${day * place},${n % 13},"${1 + (n % 89)},${100 + (n % 900)}",${n % 211},${(n / 73).toFixed(4)}\n`;
    }).join("");
    appendFileSync(file, rows);
    bytes += rows.length;
  }
  return file;
}

function oneDistrict(): void {
  const { seconds, megabytes } = costOf("data", "show", districtTable(), "--where", "district=District 7");
  report("One district from a 100 MB CSV", `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`);
}

/** A register with a row for each case, whose dates are in no order and have a time of day. */
function caseList(): void {
  const file = scratchFile("cases.csv", "No,Nama,JK,Kelompok Umur,Tanggal Sakit,Tanggal Lapor,Kabupaten\n");
  const dates = range(1100).map((day) => addDays("2022-01-01", day).split("-").reverse().join("/"));
  const two = (value: number): string => `${value}`.padStart(2, "0");
  for (let first = 0; first < CASES; first += 10_000) {
    const rows = range(10_000).map((offset) => {
      const row = first + offset;
      const [day, age] = [mix(row) % 1090, ["0-4", "5-14", "15+"][row % 3]];
      const onset = `${dates[day]} ${two(row % 24)}:${two(row % 59)}`;
      return `${row + 1},Pasien Nomor ${row},${"LP"[row % 2]},${age},${onset},${dates[day + (row % 7)]},Kabupaten ${row % DISTRICTS}\n`;
    });
    appendFileSync(file, rows.join(""));
  }
  const flags = ["--count", "--date-column", "Tanggal Sakit", "--by", "Kelompok Umur"];
  const { seconds, megabytes } = costOf("data", "show", file, ...flags);
  report("A million cases counted by day and age", `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`);
}
