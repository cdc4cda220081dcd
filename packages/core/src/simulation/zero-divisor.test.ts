import { expect, it } from "vitest";
import { simulate } from "../index";
import { defineModel } from "../model/check";

const dormitories = (force) =>
  defineModel({
    name: "dormitories",
    groups: { dorm: ["boys", "staff"] },
    compartments: { S: { by: "dorm", initial: [99, 0] }, I: { by: "dorm", initial: [1, 0] } },
    parameters: { contacts: { by: ["dorm", "dorm"], value: 0.1 } },
    definitions: { N: "S + I", force },
    flows: [{ from: "S", to: "I", rate: "force * S" }],
  });

it("names the empty member, and not only the first that mixes with it", () => {
  expect(() => simulate(dormitories("mix(contacts, I / N)"))).toThrow("It divides by N[staff], which is 0");
  expect(() => simulate(dormitories("mix(contacts, I / max(N, 1e-9))"))).not.toThrow();
});

it("blames no division on a branch that is not taken", () => {
  expect(() => simulate(dormitories("mix(contacts, if(N > 0, I / N, sqrt(N - 1)))"))).toThrow("or a root");
});
