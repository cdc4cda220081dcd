import { it } from "vitest";
import { expectClose } from "../../test-support";
import { parseModel } from "../exchange/read-model";
import { modelToSbml } from "../exchange/sbml/export";
import { defineModel } from "../model/check";
import { simulate } from "./simulate";

/** In each place 3 people a day enter I and 2 enter A, whoever travels or goes from A to I. */
const model = defineModel({
  name: "entries",
  days: 10,
  groups: { place: ["town", "village"] },
  compartments: {
    I: { by: "place", initial: [50, 0] },
    A: { by: "place", initial: 20 },
    B: { by: "place", initial: 0 },
  },
  parameters: {
    each: { by: "place", value: 1 },
    travel: {
      by: ["place", "place"],
      value: [
        [0, 0.1],
        [0.2, 0],
      ],
    },
  },
  definitions: { sick: "I + A", everyone: "sum(sick)", shedding: "B" },
  flows: [
    { to: "I", rate: "3 * each" },
    { to: "A", rate: "2 * each" },
    { from: "A", to: "I", rate: "0.1 * A" },
    { to: "B", rate: "each" },
  ],
  moves: [{ between: "place", rate: "travel", except: ["B"] }],
  outcomes: {
    carriers: "total(new(A[village]))",
    village: "total(new(sick[village]))",
    all: "total(new(everyone))",
    shed: "total(new(shedding[town]))",
  },
});
const EXPECTED = { carriers: 20, village: 50, all: 100, shed: 50 };
const expectCounts = ({ outcomes }, expected) => {
  for (const [name, count] of Object.entries(expected)) expectClose(outcomes[name], count, 1e-8);
};

it("counts those who enter the compartments that a definition or a series adds up", () => {
  const options = { series: { both: "I[town] + A[town]" }, outcomes: { town: "total(new(both))" } };
  expectCounts(simulate(model, options), { ...EXPECTED, town: 50 });
});

it("counts the same people once the groups are written out as SBML", () =>
  expectCounts(simulate(parseModel(modelToSbml(model))), EXPECTED));
