import { addDays, formatError, localeOf, range } from "@wabah/base";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import * as store from "./index";

let archive;
beforeEach(() => {
  archive = store.openArchive(":memory:");
});
afterEach(() => {
  store.closeArchive(archive);
  vi.useRealTimers();
});

const date = (day) => addDays("2024-01-01", day);
const daily = (to, { from = 0, deathsTo = to, cases = (day) => day % 7 } = {}) => [
  "date,cases,deaths",
  ...range(to - from).map((row) => `${date(from + row)},${cases(from + row)},${from + row < deathsTo ? 1 : ""}`),
];
const yearless = (days) => ["date,cases", ...range(days).map((day) => `${day + 1} Jan,5`)];
const places = (lengths) => [
  "date,place,cases",
  ...Object.entries(lengths).flatMap(([place, days]) =>
    range(days).map((day) => `${date(day)},${place},${place.length}`),
  ),
];
const checked = (lines, reading) =>
  store.checkDataset({
    name: "cases",
    path: "/t.csv",
    reading,
    file: { name: "t.csv", content: Buffer.from(lines.join("\n")) },
  });
const add = async (lines, reading) => store.addDataset(archive, await checked(lines, reading));
const refresh = async (lines) => store.addRefreshed(archive, await checked(lines));
const listed = () => store.listDatasets(archive)[0];

describe("a source that has lost data", () => {
  const whole = { Bima: 20, Dompu: 20, Mataram: 20 };

  it("is told within a sum, which a place's new name or a lower count is not", async () => {
    const summed = async (lines) => store.addRefreshed(archive, await checked(lines, { sum: true }));
    await add(places(whole), { sum: true });
    await expect(summed(places({ Bima: 21, Mataram: 21 }))).rejects.toThrow('the rows of "Dompu" are gone');
    await summed(places({ "Kab Bima": 21, Dompu: 21, Mataram: 21 }));
    await summed(places({ "Kab Bima": 21, Dompu: 21, Mataram: 21 }).map((line) => line.replace(/7$/, "2")));
    expect(listed().versions).toHaveLength(3);
  });

  it.each([
    ["its newest rows", daily(20), daily(15), "ends on 2024-01-15 where it had reached 2024-01-20"],
    ["its newest values, and not their dates", daily(20), [...daily(19), `${date(19)},,`], "ends on 2024-01-19"],
    ["a column's newest values", daily(20), daily(25, { deathsTo: 18 }), '"deaths" ends on 2024-01-18'],
    ["a column", daily(20), daily(25, { deathsTo: 0 }), '"deaths" is gone'],
    ["a column's counts", daily(20), daily(21, { cases: () => 0 }), '"cases" now has only zeros'],
    ["all but its last rows", daily(20), daily(21, { from: 18 }), '"cases" has 3 of the 20 values'],
    ["one place's newest rows", places(whole), places({ ...whole, Dompu: 19 }), 'for "Dompu", its newest rows'],
    ["the newest rows of dates with no year", yearless(20), yearless(18), 'for "year: 2024", its newest rows'],
    ["a place", places(whole), places({ Bima: 21, Mataram: 21 }), 'for "Dompu", no table'],
  ])("%s: is refused and held, until it is accepted", async (_, before, after, cause) => {
    await add(before);
    await expect(refresh(after)).rejects.toThrow(cause);
    expect(listed()).toMatchObject({ version: 1, held: { heldAt: expect.any(String) } });
    expect(listed().warnings[0].message).toContain(cause);

    expect(store.acceptHeld(archive, "cases")).toEqual({ version: 2, status: "updated" });
    expect(await refresh(after)).toEqual({ version: 2, status: "unchanged" });
    expect(listed().held).toBeNull();
    expect(() => store.acceptHeld(archive, "cases")).toThrow(/no change that waits/);
  });

  it("is refused when it goes back to an earlier version of the same dates, but not when it then comes forward", async () => {
    const revised = daily(20, { cases: () => 9 });
    await add(daily(20));
    await refresh(revised);
    await expect(refresh(daily(20))).rejects.toThrow("gone back to version 1");
    store.acceptHeld(archive, "cases");
    expect((await refresh(revised)).version).toBe(4);
  });

  it("is no longer held once it recovers", async () => {
    await add(daily(20));
    const error = await refresh(daily(15)).catch((thrown) => thrown);
    expect(formatError(error, localeOf("id"))).toMatch(/baris terbarunya hilang.*wabah data refresh cases --accept/);
    expect((await refresh(daily(20))).status).toBe("unchanged");
    expect(listed().held).toBeNull();
  });

  it("is not one that grew, was revised, or moved its window on", async () => {
    await add(daily(20));
    for (const lines of [daily(21), daily(21, { cases: () => 3 }), daily(28, { from: 7 })])
      expect((await refresh(lines)).status).toBe("updated");
  });
});

describe("a source that has stopped growing", () => {
  const isStaleOn = (day) => {
    vi.setSystemTime(`${day}T12:00Z`);
    return listed().stale;
  };
  const ending = (...dates) => ["date,cases", ...dates.map((day) => `${day},5`)];

  it.each([
    ["daily", daily(20), "2024-01-27", "2024-01-28"],
    ["weekly", ending("2024-01-07", "2024-01-14", "2024-01-21"), "2024-02-11", "2024-02-12"],
    ["monthly", ending("2023-10-31", "2023-11-30", "2023-12-31"), "2024-03-28", "2024-04-05"],
    ["daily, with dates to come left blank", [...daily(20), `${date(60)},,`], "2024-01-27", "2024-01-28"],
    ["daily, for several places", places({ Bima: 20, Mataram: 12 }), "2024-01-27", "2024-01-28"],
  ])("is stale by its own spacing: %s", async (_, lines, fresh, stale) => {
    await add(lines);
    expect([isStaleOn(fresh), isStaleOn(stale)]).toEqual([false, true]);
  });

  it("is judged by when it last grew, if it has day numbers", async () => {
    vi.setSystemTime("2024-03-01T12:00Z");
    await add(["day,cases", "1,5", "2,6", "3,7"]);
    expect(isStaleOn("2024-03-08")).toBe(false);
    await refresh(["day,cases", "1,5", "2,6", "3,8"]);
    expect(isStaleOn("2024-03-09")).toBe(true);
    await refresh(["day,cases", "1,5", "2,6", "3,8", "4,9"]);
    expect(listed().stale).toBe(false);
  });

  it("is not one that is read only up to a date", async () => {
    await add(daily(20), { to: date(9) });
    expect(isStaleOn("2030-01-01")).toBe(false);
  });
});
