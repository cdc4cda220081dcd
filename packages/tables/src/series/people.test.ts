import { expect, it } from "vitest";
import { lines } from "../../test-support";
import { parseTable } from "../parse";

it.each([
  ["once where it is repeated", ["Bima,L,500", "Bima,P,500"], 500, true],
  ["once for each place", ["Bima,L,500", "Bima,P,500", "Dompu,L,240", "Dompu,P,240"], 740, true],
  ["over groups of their own size", ["Bima,L,245", "Bima,P,255"], 500, false],
  ["over places of one size", ["Bima,L,500", "Dompu,L,500"], 1000, false],
  ["over groups that are alike by chance", ["Bima,L,250", "Bima,P,250", "Dompu,L,110", "Dompu,P,130"], 740, false],
])("adds a population %s", async (_, rows, people, isWarned) => {
  const body = [1, 2, 3].flatMap((day) => rows.map((row, at) => `2024-03-0${day},${row},${10 * day + at}`));
  const { columns, warnings } = await parseTable(lines("Tanggal,Kabupaten,Kelamin,Penduduk,Kasus", ...body), {
    sum: true,
  });
  expect(columns.Penduduk).toEqual([people, people, people]);
  expect(warnings.some(({ key }) => key === "not-additive/people")).toBe(isWarned);
});

it.each([
  ["Jml Pddk", 500, []],
  ["Penduduk Berisiko", 500, []],
  ["Penduduk (ribu jiwa)", 500, []],
  ["Penduduk (x1000)", 500, []],
  ["Sasaran", 3500, ["not-additive/constant"]],
])("does not add %s over a week in silence", async (heading, people, keys) => {
  const body = [11, 12, 13, 14, 15, 16, 17].map((day) => `2024-03-${day},500,${day % 4}`);
  const options = { sum: true, period: "week", weeks: "iso" };
  const { columns, warnings } = await parseTable(lines(`Tanggal,${heading},Kasus`, ...body), options);
  expect(columns[heading]).toEqual([people]);
  expect(warnings.map(({ key }) => key)).toEqual(keys);
});

it("takes no period for a running one that has only its population", async () => {
  const year = new Date().getFullYear();
  const table = lines("Tahun,Penduduk,Kasus", `${year - 2},500,7`, `${year - 1},500,4`, `${year},500,`);
  expect((await parseTable(table)).incomplete).toBeFalsy();
});

it.each([
  [500, true],
  [240, false],
])("says whether 500 and %d under an unknown heading may be the same people", async (other, isWarned) => {
  const body = [11, 12, 13, 14, 15, 16].flatMap((day) => [
    `2024-03-${day},DBD,500,3`,
    `2024-03-${day},Diare,${other},5`,
  ]);
  const { warnings } = await parseTable(lines("Tanggal,Penyakit,Sasaran,Kasus", ...body), { sum: true });
  expect(warnings.some(({ key }) => key === "not-additive/constant")).toBe(isWarned);
});
