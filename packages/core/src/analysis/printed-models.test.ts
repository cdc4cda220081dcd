import { expect, it } from "vitest";
import { defineModel } from "../model/check";
import { analyze } from "./analyze";

const I = { initial: 1, infected: true };
const empty = { initial: 0, infected: true };

it("takes nobody out of I for what it sheds at a literal rate", () => {
  const { r0 } = analyze(
    defineModel({
      name: "water",
      compartments: { S: 4999, I, R: 5000, W: empty },
      equations: { S: "-1e-6*S*W", I: "1e-6*S*W - 0.2*I", R: "0.2*I", W: "10*I - 0.33*W" },
      newInfections: ["1e-6*S*W"],
    }),
  );
  expect(r0.value).toBeCloseTo((1e-6 * 10_000 * 10) / (0.2 * 0.33), 9);
});

it("still pairs a rate that is rounded in one equation", () => {
  const { flows } = defineModel({
    name: "rounded",
    compartments: { S: 999, E: empty, I },
    equations: { S: "-0.001*S*I", E: "0.001*S*I - 0.14*E", I: "0.143*E - 0.2*I" },
  });
  expect(flows).toContainEqual(expect.objectContaining({ from: "E", to: "I" }));
});

it("keeps a total in step with the susceptible who alone give birth", () => {
  const { r0, infectionFree } = analyze(
    defineModel({
      name: "sterilising",
      compartments: { S: 999, I, N: 1000 },
      parameters: { b: 0.02, d: 0.01, beta: 0.5, alpha: 0.2 },
      equations: { S: "b*S - d*S - beta*S*I/N", I: "beta*S*I/N - (d + alpha)*I", N: "b*S - d*N - alpha*I" },
    }),
  );
  expect(infectionFree?.state.N).toBeCloseTo(1000, 6);
  expect(r0.value).toBeCloseTo(0.5 / 0.21, 9);
});

it("lets risk groups that share their births grow as one", () => {
  const { r0 } = analyze(
    defineModel({
      name: "risk",
      compartments: { S: 900, I, X: 10, Y: empty },
      parameters: { b: 0.03, d: 0.02, p: 0.2, low: 0.1, high: 1, g: 0.1 },
      definitions: { N: "S + I + X + Y" },
      equations: {
        S: "(1 - p)*b*N - d*S - low*S*(I + Y)/N",
        I: "low*S*(I + Y)/N - (g + d)*I",
        X: "p*b*N - d*X - high*X*(I + Y)/N",
        Y: "high*X*(I + Y)/N - (g + d)*Y",
      },
    }),
  );
  expect(r0.value).toBeCloseTo((0.8 * 0.1 + 0.2 * 1) / 0.12, 9);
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
