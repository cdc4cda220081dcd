import { once } from "node:events";
import { expect, it } from "vitest";
import { workplace } from "./support/wabah";

it("carries on when nobody reads its warnings", async () => {
  // Three days end before the peak, which draws a warning.
  const child = workplace().start("simulate", "sveir", "--days", 3);
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});
