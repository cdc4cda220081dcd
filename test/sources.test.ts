import { addDays, localeOf, range, worded } from "@wabah/base";
import { describe, expect, it } from "vitest";
import reference from "./fixtures/reference/boarding-school-fit.json";
import { workplace } from "./support/wabah";

const daysAgo = (days) => addDays(new Date().toISOString().slice(0, 10), -days);
const counts = (rows, start = daysAgo(14)) =>
  ["date,in bed", ...range(rows).map((row) => `${addDays(start, row)},${reference.I[row]}`)].join("\n");
const studyOf = (data) =>
  JSON.stringify({
    name: "flu",
    model: "school-influenza",
    days: "last + 5",
    data,
    fit: { observe: [{ model: "I", column: "in bed" }], estimate: { beta: [0.1, 5] } },
  });

async function scheduled(table, data, { isStored = false } = {}) {
  const place = workplace({ "t.csv": table, "s.json": studyOf(data) });
  if (data.dataset) await place.json("data", "add", "t.csv", "--name", "flu");
  if (isStored) await place.json("studies", "add", "s.json");
  await place.json("schedules", "add", isStored ? "flu" : "s.json", "--cron", "0 2 29 2 *");
  const night = async (...flags) => {
    await place.json("schedules", "run", 1, ...flags);
    await place.run("worker", "--until-idle");
    return place.json("runs", "show", (await place.json("runs", "list")).runs[0].id);
  };
  return { ...place, night };
}

describe.each([
  ["a dataset", { dataset: "flu" }, {}],
  ["a stored study's file", { file: "t.csv" }, { isStored: true }],
  ["a file that a study names directly", { file: "t.csv" }, {}],
])("%s", (_, data, how) => {
  it("that has lost its newest rows fails each night, until that is accepted", async () => {
    const { night, write } = await scheduled(counts(14), data, how);
    expect(await night()).toMatchObject({ status: "succeeded", days: 18 });
    write("t.csv", counts(11));
    for (const _ of [1, 2]) {
      expect((await night()).error).toMatchObject({
        code: "lost-rows",
        message: expect.stringMatching(`ends on ${daysAgo(4)} where it had reached ${daysAgo(1)}.*--accept`),
      });
    }
    expect(await night("--accept")).toMatchObject({ status: "succeeded", days: 15 });
    expect((await night()).unchanged).toBe(true);
    write("t.csv", counts(10));
    expect((await night()).status).toBe("failed");
  });

  it("that has stopped growing gives a warning, also on a night when nothing changed", async () => {
    const { night, write } = await scheduled(counts(14, daysAgo(43)), data, how);
    const stale = { code: "stale", message: expect.stringContaining(`${daysAgo(30)}, 30 days ago`) };
    expect((await night()).warnings).toContainEqual(expect.objectContaining(stale));
    expect(await night()).toMatchObject({
      unchanged: true,
      warnings: expect.arrayContaining([expect.objectContaining(stale)]),
    });
    write("t.csv", counts(14));
    expect((await night()).warnings.map(({ code }) => code)).not.toContain("stale");
  });
});

it("data refresh fails with the cause, data list shows it, and what is accepted there does not fail the night", async () => {
  const { night, write, run, json } = await scheduled(counts(14, daysAgo(43)), { dataset: "flu" });
  await night();
  write("t.csv", counts(11, daysAgo(43)));
  expect(await run("data", "refresh", "flu")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("lost data"),
  });
  expect((await json("data", "list")).datasets[0]).toMatchObject({ version: 1, stale: true, held: { rows: 11 } });
  expect((await run("data", "list", "--language", "id")).stdout).toMatch(/flu.*kehilangan data, usang/);
  expect(await json("data", "refresh", "flu", "--accept")).toMatchObject({ version: 2 });
  expect((await night()).status).toBe("succeeded");
});

it("a study that is edited to read less has lost nothing", async () => {
  const { night, write } = await scheduled(counts(14), { file: "t.csv" });
  await night();
  write("s.json", studyOf({ file: "t.csv", to: daysAgo(4) }));
  expect(await night()).toMatchObject({ status: "succeeded", days: 15 });
});

it("the stored failure of a night is worded in Indonesian", async () => {
  const { night, write } = await scheduled(counts(14), { file: "t.csv" });
  await night();
  write("t.csv", counts(11));
  expect(worded((await night()).error, localeOf("id")).message).toMatch(/t\.csv {2}sumbernya kehilangan data.*Jika/);
});
