import { expect, it } from "vitest";
import { bundledModel } from "../../../api/bundled";
import { defineStudy } from "../../../api/study";

const model = bundledModel("school-influenza");
const targets = [{ name: "mild", adjust: "gamma", within: [0.1, 2], until: "peak < 100" }];
const sensitivity = { vary: { beta: { uniform: [1, 2] } }, sensitivity: { tornado: {} } };
const offGrid = (keys) =>
  defineStudy({ name: "swept", model, ...keys }).warnings.flatMap(({ code, message }) =>
    code === "off-grid" ? [message] : [],
  );

it.each([
  ["targets", { targets }],
  ["sensitivity", sensitivity],
])("says that %s is not worked out at a sweep's points", (key, keys) => {
  expect(offGrid({ ...keys, sweep: { I0: [50, 60] } })).toEqual([expect.stringMatching(`^"${key}" .* I0,`)]);
  expect(offGrid({ ...keys, sweep: { I0: [50, 60] }, set: { I0: 50 } })).toEqual([]);
});

it("says nothing of the input that every target adjusts", () => {
  expect(offGrid({ targets, sweep: { gamma: [0.2, 0.9] } })).toEqual([]);
});
