import { expect, it } from "vitest";
import { analyze, simulate } from "../index";
import { defineModel } from "./check";

const dormitories = (force) =>
  defineModel({
    name: "dormitories",
    groups: { dorm: ["boys", "staff"] },
    compartments: { S: { by: "dorm", initial: [99, 0] }, I: { by: "dorm", initial: [1, 0], infected: true } },
    parameters: { contacts: { by: ["dorm", "dorm"], value: 0.1 } },
    definitions: { N: "S + I", force },
    flows: [
      { from: "S", to: "I", rate: "force * S" },
      { from: "I", to: "S", rate: "0.05 * I" },
    ],
  });

it("names the empty member, and not only the first that mixes with it", () => {
  expect(() => simulate(dormitories("mix(contacts, I / N)"))).toThrow("It divides by N[staff], which is 0");
  expect(() => simulate(dormitories("mix(contacts, I / max(N, 1e-9))"))).not.toThrow();
});

it("blames no division on a branch that is not taken", () => {
  expect(() => simulate(dormitories("mix(contacts, if(N > 0, I / N, sqrt(N - 1)))"))).toThrow("or a root");
});

it("gives the empty member as the reason for no R0, with a remedy that works", () => {
  expect(analyze(dormitories("mix(contacts, I / N)")).warnings[0].message).toContain("divides by N[staff], which is 0");
  expect(analyze(dormitories("mix(contacts, I / max(N, 1e-9))")).r0.value).toBeCloseTo(0.1 / 0.05, 9);
});
