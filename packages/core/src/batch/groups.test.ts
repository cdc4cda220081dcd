import { range } from "@wabah/base";
import { expect, it } from "vitest";
import { expectClose, modelOf } from "../../test-support";
import { defineStudy } from "../api/study";
import { defineModel } from "../model/check";
import { buildProgram } from "../simulation/program";
import { simulate } from "../simulation/simulate";
import { batchSolvers } from "./batch";

function batchOf(model, options, input, values) {
  const program = buildProgram(defineStudy({ name: "batch", model, ...options }).protocol, []);
  return batchSolvers(program)({ settings: new Map(), inputs: [input], assignments: new Map() })(
    Float64Array.from(values),
  );
}

it("mixes groups by loops to the final sizes that theory gives, whatever a sample's company", () => {
  const ages = range(13);
  const contacts = ages.map((i) => ages.map((j) => (1 + ((3 * i + j) % 5)) / 13));
  const model = defineModel({
    name: "ages",
    days: 400,
    groups: { age: ages.map((i) => `a${i}`), place: ["here", "there"] },
    compartments: {
      S: { by: ["age", "place"], initial: 0.99 },
      I: { by: ["age", "place"], initial: 0.01, infected: true },
    },
    parameters: { beta: 0.2, contacts: { by: ["age", "age"], value: contacts } },
    flows: [
      { from: "S", to: "I", rate: "beta * mix(contacts, I) * S" },
      { from: "I", rate: "0.25 * I" },
    ],
    outcomes: { spared: "final(S[a3, there])" },
  });
  const { outcomes, effort } = batchOf(model, {}, "beta", [0.2, 0.3, 0.2]);
  let spared = ages.map(() => 0);
  for (const _ of range(100))
    spared = contacts.map((row) => 0.99 * Math.exp(-0.8 * row.reduce((sum, c, j) => sum + c * (1 - spared[j]), 0)));
  expectClose(outcomes[0], spared[3], 1e-8);
  expect([outcomes[2], effort.scalar]).toEqual([outcomes[0], 0]);
});

it("reads a smooth peak off one brief step, and spends none on lower waves", () => {
  const model = modelOf({ X: 0, Y: 1 }, { k: 0.01 }, { X: "0.1 * Y - k * X", Y: "-0.1 * X - k * Y" });
  const solve = (outcomes) => batchOf(model, { days: 600, outcomes }, "k", [0.01]);
  const [plain, peaked] = [solve({ last: "final(X)" }), solve({ top: "peak(X)", day: "peak_day(X)" })];
  const day = 10 * Math.atan(10);
  expectClose(peaked.outcomes[0], Math.exp(-0.01 * day) * Math.sin(0.1 * day), 1e-8);
  expectClose(peaked.outcomes[1], day, 1e-7);
  expect(peaked.effort.attempts - plain.effort.attempts).toBeLessThanOrEqual(4);
});

it("steps up to the days on which ranks take their turn, with few failures", () => {
  const model = defineModel({
    name: "queue",
    days: 60,
    groups: { age: range(8).map((i) => `a${i}`) },
    compartments: { S: { by: "age", initial: 1000 }, V: { by: "age", initial: 0 } },
    parameters: { rank: { by: "age", value: range(8) } },
    flows: [{ from: "S", to: "V", rate: "allocate(100, S, rank)" }],
    outcomes: { given: "final(V)", first: "at(S[a0], 12)" },
  });
  const { outcomes, effort } = simulate(model);
  expectClose(outcomes.given, 6000, 1e-8);
  // From day 9 the first have less than a day's supply left, and that dwindles at a rate of 1.
  expectClose(outcomes.first, 100 * Math.exp(-3), 1e-7);
  expect(effort.rejected).toBeLessThan(25);
  const batch = batchOf(model, {}, "rank[a0]", [0]);
  expectClose(batch.outcomes[1], 100 * Math.exp(-3), 1e-7);
  expect(batch.effort.attempts).toBeLessThan(150);
});
