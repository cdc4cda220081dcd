import { addDays, range, sumOf } from "@wabah/base";
import { expect, it } from "vitest";
import { forecast } from "../../api/forecast";

const cases = range(49).map((day) => 95 + ((day * 7) % 11));

function weeksOf(heading, column = heading) {
  const rows = cases.map((_, day) => `${addDays("2024-01-01", day)},${sumOf(cases.slice(0, day + 1))}`);
  const options = { column, population: 1e6, horizon: 1, period: "week", sum: true };
  return forecast([`tanggal,${heading}`, ...rows].join("\n"), options);
}

it("refuses a running total that was added up over time, and takes either remedy", () => {
  expect(() => weeksOf("total_kasus")).toThrow(/would count each case many times/);
  const keysOf = ({ warnings }) => warnings.map(({ key }) => key);
  expect(keysOf(weeksOf("total_kasus kumulatif"))).toContain("running-total/taken");
  expect(keysOf(weeksOf("total_kasus", "[total_kasus]"))).not.toContain("running-total/taken");
});
