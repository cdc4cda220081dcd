import { expect, it } from "vitest";
import { moved, planOf, queueOf, ranksOf } from "./plan";

it("keeps ties while a member moves out of one, or past one", () => {
  const queue = queueOf([7, 2, 2, 9]);
  expect(ranksOf(queue)).toEqual([2, 1, 1, 3]);
  expect(ranksOf(moved(queue, 1, 0))).toEqual([3, 2, 1, 4]);
  expect(ranksOf(moved(queue, 2, 1))).toEqual([1, 2, 2, 3]);
  expect(ranksOf(moved(queue, 0, 3))).toEqual([2, 4, 1, 3]);
});

it("passes over a plan in the address that is for another ranking", () => {
  const model = { ranks: [1, 1, 1], focus: "I", series: [{ name: "I" }], supplies: [{ name: "doses" }] };
  const saved = (part) => JSON.stringify({ order: [2, 0, 1], joined: [], supply: {}, series: "I", ...part });
  expect(planOf(model, saved({})).order).toEqual([2, 0, 1]);
  for (const text of ["{", saved({ order: [0, 0, 1] }), saved({ supply: { beta: 1 } })])
    expect(planOf(model, text).order).toEqual([0, 1, 2]);
});
