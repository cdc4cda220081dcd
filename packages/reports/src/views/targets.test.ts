import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { targetView } from "./targets";

it("gives a fitted baseline no more digits than the value needed", () => {
  const target = { name: "stop", until: "top < 9", adjust: "beta", within: [0, 1], baseline: 2 / 7, value: 1 / 7 };
  expect(JSON.stringify(targetView.ofRun({ summary: { targets: [target] } }, { locale: ENGLISH }))).toContain(
    "needs beta = 0.1428571, against 0.2857143 in",
  );
});
