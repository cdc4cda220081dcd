import { findRun } from "@wabah/store";
import { expect } from "vitest";

export const sobolStudy = (samples) =>
  JSON.stringify({
    name: "batch",
    model: "staged-vaccination",
    vary: { beta: { uniform: [0.4, 0.6] }, gamma1: { loguniform: [0.0008, 0.08] } },
    uncertainty: { samples: 64 },
    sensitivity: { sobol: { samples } },
  });

/** Hours of work, so that it never ends by itself within a test. */
export const ENDLESS = sobolStudy(2e7);

export function until(condition) {
  return expect.poll(condition, { timeout: 60_000, interval: 25 }).toBeTruthy();
}

export const untilRun = (archive, id, condition) => until(() => condition(findRun(archive, id) ?? {}));
