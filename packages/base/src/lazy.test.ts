import { expect, it } from "vitest";
import { lazyByKey } from "./lazy";

it("computes a key's value once, until newer ones push it out", () => {
  const kept = lazyByKey(2);
  expect([..."ababcba"].map((key, turn) => kept(key, () => turn))).toEqual([0, 1, 0, 1, 4, 1, 6]);
});
