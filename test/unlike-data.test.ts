import { addDays, range } from "@wabah/base";
import { expect, it } from "vitest";
import { workplace } from "./support/wabah";

const rowsOf = (place, days) => range(days).map((day) => `${addDays("2024-01-01", day)},${place},${0.5 + day / 70}`);
const tableOf = (days) =>
  ["date,place,b", ...rowsOf("Alor", days), ...rowsOf("Belu", days), ...rowsOf("Rote", 1)].join("\n");
const studyOf = (place, keys = {}) =>
  JSON.stringify({
    name: "flu",
    model: "school-influenza",
    data: { file: "t.csv", where: { place } },
    inputs: { beta: "b" },
    ...keys,
  });
const files = () => ({
  "t.csv": tableOf(9),
  ...Object.fromEntries(["Alor", "Belu", "Rote"].map((place) => [`${place}.json`, studyOf(place)])),
});

it("says that compared runs read different rows, but not that a table has grown", async () => {
  const { json, run, write } = workplace(files());
  await json("run", "Alor.json");
  await json("run", "Belu.json");
  write("t.csv", tableOf(10));
  await json("run", "Alor.json");
  const said = async (other) => JSON.stringify((await json("runs", "compare", 1, other)).warnings);
  expect(await said(2)).toMatch(/different data: t.csv \(Alor\).* t.csv \(Belu\)/);
  expect((await run("runs", "compare", 1, 2)).stdout).toMatch(/t.csv, Belu, to .*t.csv, Alor, to /s);
  expect(await said(3)).not.toContain("different data");
});

it("warns when a study is stored again with a table that has lost rows", async () => {
  const { json, write } = workplace(files());
  const codes = async () => (await json("studies", "add", "Alor.json")).warnings.map(({ code }) => code);
  expect(await codes()).not.toContain("lost-rows");
  write("t.csv", tableOf(5));
  expect(await codes()).toContain("lost-rows");
});

it("asks for a later row, and not about a start that nobody gave", async () => {
  const { run } = workplace(files());
  expect((await run("run", "Rote.json")).stderr).toContain("at least one later row");
});
