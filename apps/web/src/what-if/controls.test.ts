import { defineModel, simulate } from "@wabah/core";
import { outlineOf } from "@wabah/core/workbench";
import { expect, it } from "vitest";
import { controlsOf, neutralValue } from "./controls";
import { optionsOf } from "./state";

const model = defineModel({
  name: "arrivals",
  groups: { age: ["young", "old"] },
  compartments: { X: { by: "age", initial: 0 } },
  parameters: { k: { by: "age", value: [2, 4] }, c: 1 },
  flows: [{ to: "X", rate: "c * k" }],
  outcomes: { arrived: "final(X)" },
});
const outline = outlineOf(model);

it.each(controlsOf(outline).map(({ name }) => name))("opens an intervention on %s with no effect", (parameter) => {
  const set = { "k ×": 0.5, "k[old]": 3, c: 2 };
  const changes = [{ date: "2024-01-06", parameter, value: neutralValue(outline, parameter, set) }];
  const { outcomes } = simulate(model, { start: "2024-01-01", days: 10, ...optionsOf({ set, changes }) });
  expect(outcomes.arrived).toBeCloseTo(10 * 2 * (0.5 * 2 + 3), 6);
});
