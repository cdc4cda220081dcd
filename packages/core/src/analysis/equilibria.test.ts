import { expect, it } from "vitest";
import { defineModel } from "../model/check";
import { analyze } from "./analyze";

const I = { initial: 1, infected: true };
const empty = { initial: 0, infected: true };

it("finds the endemic state where all the vectors follow one logistic rate", () => {
  const { equilibria } = analyze(
    defineModel({
      name: "logistic",
      compartments: { S: 999, I, M: 3000, Z: { initial: 0, infected: true } },
      parameters: { N: 1000, a: 0.3, g: 0.1, m: 0.1, r: 0.2, K: 2000 },
      equations: { S: "g*I - a*S*Z/N", I: "a*S*Z/N - g*I", M: "r*M*(1 - M/K)", Z: "a*(M - Z)*I/N - m*Z" },
    }),
  );
  // Ross's model has I / N = (R - 1) / (R + a / m), with R = a² K / (N g m) = 18.
  expect(equilibria.find(({ kind }) => kind === "endemic")?.state.I).toBeCloseTo((1000 * 17) / 21, 6);
});

it("finds the endemic state beside a logistic population that is far smaller than the rest", () => {
  const { equilibria } = analyze(
    defineModel({
      name: "fish",
      compartments: { S: 999, I, U: 2000, V: empty, F: 5 },
      parameters: { N: 1000, a: 0.3, g: 0.1, m: 0.1, L: 600, r: 0.05, K: 20 },
      equations: {
        S: "g*I - a*S*V/N",
        I: "a*S*V/N - g*I",
        U: "L/(1 + 0.1*F) - a*U*I/N - m*U",
        V: "a*U*I/N - m*V",
        F: "r*F*(1 - F/K)",
      },
    }),
  );
  // The fish leave 2,000 mosquitoes, and Ross's model has I / N = (R - 1) / (R + a / m) with R = 18.
  expect(equilibria.find(({ stability }) => stability === "stable")?.state.I).toBeCloseTo((1000 * 17) / 21, 6);
});
