import { expect, it } from "vitest";
import { pairs } from "./flags";

it("splits a flag after the members that it names, whatever signs they have", () => {
  expect(pairs("--set", ["S[>=65]=10", "I[dose=1] = 3", "rank=[2, 1]", "on=t[a]==1"])).toEqual({
    "S[>=65]": "10",
    "I[dose=1]": " 3",
    rank: "[2, 1]",
    on: "t[a]==1",
  });
});
