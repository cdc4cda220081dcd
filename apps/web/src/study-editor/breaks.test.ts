import { expect, it } from "vitest";
import { withBreak } from "./breaks";

it("keeps the later breaks while one is emptied and typed again", () => {
  expect(withBreak(withBreak([20, 40], 0, undefined), 0, 25)).toEqual([25, 40]);
  expect(withBreak([20, 40], 1, undefined)).toEqual([20]);
  expect(withBreak([20], 1, "last - 14")).toEqual([20, "last - 14"]);
});
