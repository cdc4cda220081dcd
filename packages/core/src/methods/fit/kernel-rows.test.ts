import { range } from "@wabah/base";
import { expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { defineStudy } from "../../api/study";
import { defineModel } from "../../model/check";
import { curveRegression, scalarRegression } from "./curve-regression";
import { rowKernel } from "./kernel-rows";
import { rowProgram } from "./on-row";

const model = defineModel({
  name: "decay",
  compartments: { X: { initial: 1e9, infected: true }, Y: 0 },
  parameters: { k: 1, share: 0.5 },
  flows: [{ name: "loss", from: "X", to: "Y", rate: "k * X" }],
});
const rows = range(41).map((day) => ({ day, daily: 1, weekly: day % 7 === 0 ? 1 : null }));
const taskOf = (observe, rest = {}) =>
  defineStudy(
    { name: "s", model, data: { file: "t" }, fit: { observe, estimate: { k: [0.01, 1e6] } }, ...rest },
    { t: JSON.stringify(rows) },
  );

it("keeps the digits of a count that is a tiny share of all so far, whatever its company", () => {
  const task = taskOf([{ model: "new(loss)", column: "daily" }]);
  const kernel = rowKernel(task, rowProgram(task));
  const [alone] = kernel([[1]]);
  expectClose(alone[39], 1e9 * (Math.exp(-39) - Math.exp(-40)), 1e-6);
  expect(kernel([[0.1], [3], [0.5], [2], [1]])[4]).toEqual(alone);
});

it.each([
  ["a change on a row's day", [{ day: 14, set: { k: "2 * k", share: 0.9 } }]],
  ["rounds on the rows' days", [{ day: 7, every: 7, move: { from: "Y", to: "X", amount: "Y / 2" } }]],
  ["a trigger", [{ when: "X < 5e8", for: 9, set: { k: "k / 3" } }]],
])("reads levels and counts of unlike spans as the scalar solver does, with %s", (_, changes) => {
  const observe = [
    { model: "share * X", column: "daily" },
    { model: "if(t >= 21, share, 1) * new(loss) / X", column: "weekly" },
    { model: "new(Y)", column: "daily" },
  ];
  const task = taskOf(observe, { changes });
  const [kernel] = rowKernel(task, rowProgram(task))([[0.1]]);
  for (const [row, value] of scalarRegression(task)
    .predict([[0.1]])[0]
    .entries())
    expectClose(kernel[row], value, 1e-6);
});

it("leaves a stiff set of values to the scalar solver", () => {
  const task = taskOf([{ model: "Y", column: "daily" }]);
  expect(rowKernel(task, rowProgram(task))([[1e5], [1]]).map(Boolean)).toEqual([false, true]);
  expectClose(curveRegression(task).predict([[1e5]])[0][1], 1e9, 1e-6);
  const stiff = { ...task, fit: { ...task.fit, estimates: [{ name: "k", of: "k", range: [1e4, 1e6] }] } };
  expect([task, stiff].map((one) => curveRegression(one).isBatched)).toEqual([true, undefined]);
});
