import { addDays, daysBetween, EPOCH } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { codesOf } from "../../../test-support";
import { documentOf } from "../../language/document/document";
import { defineModel } from "../../model/check";
import { checkStudy } from "../../study/check";
import { runStudy } from "../../study/run";

/** Logistic growth from ten cases, whose running total has a closed form. */
const model = defineModel({
  name: "logistic",
  compartments: { S: "N - 10", I: { initial: 10, infected: true }, V: 0 },
  parameters: {
    N: 1e5,
    beta: 0.2,
    share: 1,
    doses: 0,
    mobility: 1,
    price: 1,
    supply: { value: 0, unit: "dosis/hari" },
  },
  definitions: { reported: "share * infections", weekly: "7 * infections", ratio: "1 / I" },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * mobility * S * I / N" },
    { from: "S", to: "V", rate: "doses * S / N" },
    { from: "S", to: "V", rate: "share * supply * S / N" },
  ],
});
const infected = (t) => 1e5 / (1 + 9999 * Math.exp(-0.2 * t));
const ends = Array.from({ length: 14 }, (_, row) => 7 * (row + 1));
const counts = ends.map((end) => Math.round(infected(end) - infected(end - 7)));
const columns = {
  n: counts,
  mean: counts.map((count) => count / 7),
  dosis_per_hari: ends.map(() => 500),
  one: ends.map(() => 1),
  people: ends.map(() => 1e5),
  campaign: ends.map((_, row) => (row >= 3 && row < 7 ? 7000 : null)),
  ended: [7000, 0, ...ends.slice(2).map(() => null)],
  patchy: ends.map((end, row) => (row === 5 ? null : end)),
};
const table = {
  dated: true,
  days: ends.map((end) => daysBetween(EPOCH, addDays("2023-12-31", end))),
  period: { unit: "week", weeks: "iso" },
  columns: Object.entries(columns).map(([name, values]) => ({ name, values, warnings: [] })),
  warnings: [],
  origin: { name: "t" },
};
const studyOf = (spec) =>
  checkStudy(documentOf({ name: "s", model: "m", data: { file: "t" }, ...spec }), () => model, [table]);
const fitOf = (quantity = "new(infections)", column = "n") => ({
  fit: { observe: [{ model: quantity, column }], estimate: { beta: [0.1, 0.3] }, starts: 1 },
});
const MIX_UPS = ["count-as-rate", "rate-as-count", "counts-as-total", "input-blank"];
const mixUpsOf = (spec) => codesOf(studyOf(spec)).filter((code) => MIX_UPS.includes(code));

describe("weekly rows", () => {
  it.each([
    ["infections", "n", ["count-as-rate"]],
    ["reported", "n", ["count-as-rate"]],
    ["share * beta * mobility * S * I / N", "n", ["count-as-rate"]],
    ["new(infections)", "[n] / days", ["rate-as-count"]],
    ["I", "n", ["counts-as-total"]],
    ["new(infections)", "n", []],
    ["new(infections) / 7", "[n] / 7", []],
    ["infections", "[n] / days", []],
    ["infections", "mean", []],
    ["weekly", "n", []],
    ["infections * 365 / 52", "n", []],
    ["S", "n", []],
    ["ratio", "n", []],
  ])("that set %s against %s warn of %j", (quantity, column, codes) => {
    expect(mixUpsOf(fitOf(quantity, column))).toEqual(codes);
  });

  it.each([
    [{ doses: "n" }, ["count-as-rate"]],
    [{ supply: "n" }, ["count-as-rate"]],
    [{ doses: "diff([n]) / days" }, ["rate-as-count"]],
    [{ doses: "[campaign] / days" }, ["input-blank"]],
    [{ doses: "[patchy] / days" }, ["input-blank"]],
    [{ doses: "diff([patchy])" }, []],
    [{ doses: "[ended] / days" }, []],
    [{ mobility: "patchy" }, []],
    [{ doses: "[n] / days" }, []],
    [{ doses: "diff([n])" }, []],
    [{ doses: "0.9 * [n]" }, ["count-as-rate"]],
    [{ doses: "dosis_per_hari" }, []],
    [{ supply: "0.2 + 0.1 * [one]" }, []],
    [{ mobility: "one", N: "people" }, []],
  ])("that give the inputs %j warn of %j", (inputs, codes) => {
    expect(mixUpsOf({ inputs })).toEqual(codes);
  });

  it("may fall where a change empties the compartment", () => {
    expect(mixUpsOf({ ...fitOf("I"), changes: [{ day: 70, move: { from: "I", amount: "I" } }] })).toEqual([]);
  });

  it("show a misfit in streaks within one season", () => {
    const { summary } = runStudy(studyOf({ ...fitOf(), set: { S: 60_000 } }));
    expect(codesOf(summary)).toContain("correlated-residuals");
  });
});

describe("a baseline of its own", () => {
  it.each([
    [{ changes: [{ day: 30, set: { beta: "beta / 2" } }] }, true],
    [{ set: { doses: 500 } }, true],
    [{ changes: [{ day: "last", set: { beta: "beta / 2" } }] }, false],
    [{ set: { price: 2 } }, false],
  ])("with %j is said to be off the fit: %s", (own, isOff) => {
    const { summary } = runStudy(studyOf({ ...fitOf(), days: 120, scenarios: [{ name: "actual", ...own }] }));
    expect(codesOf(summary).includes("ignores-data")).toBe(isOff);
  });
});
