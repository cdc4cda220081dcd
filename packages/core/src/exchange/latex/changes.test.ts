import { expect, it } from "vitest";
import { sir } from "../../../test-support";
import { latexChanges } from "./changes";

it("lists a model's own changes, with their names as text", () => {
  const changes = [
    { name: "50% & more", day: 20, every: 30, move: { from: "S", to: "R", amount: 100 } },
    { when: "I > 50", for: 28, set: { beta: 0 } },
  ];
  expect(latexChanges(sir({}, { changes })).split("\n").slice(2, -1)).toEqual([
    "\\item \\emph{50\\% \\& more.} On day $20$, and then every $30$ days: $100$ leave $S$ and enter $R$.",
    "\\item Each time that $I > 50$ becomes true, for $28$ days: $\\beta \\leftarrow 0$.",
  ]);
  expect(latexChanges(sir())).toBeUndefined();
});
