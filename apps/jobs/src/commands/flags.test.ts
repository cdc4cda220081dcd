import { expect, it } from "vitest";
import { decimalOption, pairs } from "./flags";

it("splits a flag after the members that it names, whatever signs they have", () => {
  expect(pairs("--set", ["S[>=65]=10", "I[dose=1] = 3", "rank=[2, 1]", "on=t[a]==1"])).toEqual({
    "S[>=65]": "10",
    "I[dose=1]": " 3",
    rank: "[2, 1]",
    on: "t[a]==1",
  });
});

it("takes a decimal comma, unless it may mark thousands", () => {
  const { parseArg } = decimalOption("--vaccinate <percent>", "");
  expect(["1,5", "0,25", "1.5"].map((text) => parseArg(text))).toEqual([1.5, 0.25, 1.5]);
  expect(() => parseArg("1,000")).toThrow("not a number");
});
