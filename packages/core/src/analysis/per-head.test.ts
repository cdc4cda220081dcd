import { expect, it } from "vitest";
import { defineModel } from "../model/check";
import { analyze } from "./analyze";

const I = { initial: 1, infected: true };
const empty = { initial: 0, infected: true };

it("lets an immune response fade with no infection present", () => {
  // Nowak and Bangham (1996): R0 = beta lambda / (a d), whatever the response is on day 0.
  const { r0, warnings } = analyze(
    defineModel({
      name: "response",
      compartments: { S: 1000, I, Z: 10 },
      parameters: { lambda: 10, d: 0.01, beta: 0.002, a: 0.5 },
      equations: { S: "lambda - d*S - beta*S*I", I: "beta*S*I - a*I - I*Z", Z: "0.1*I*Z - 0.1*Z" },
    }),
  );
  expect(r0.value).toBeCloseTo(4, 9);
  expect(warnings).toEqual([]);
});

it("lets awareness fade, and the aware return", () => {
  const { r0 } = analyze(
    defineModel({
      name: "awareness",
      compartments: { S: 900, X: 50, I, M: 5 },
      parameters: { A: 10, d: 0.01, beta: 0.0005, nu: 0.2, k: 0.02, fade: 0.05 },
      equations: {
        S: "A - beta*S*I - 0.01*S*M - d*S + nu*I + 0.02*X",
        X: "0.01*S*M - (d + 0.02)*X",
        I: "beta*S*I - (nu + d)*I",
        M: "k*I - fade*M",
      },
    }),
  );
  expect(r0.value).toBeCloseTo(0.5 / 0.21, 9);
});

it("takes predators at their balance with the prey, and finds the prey alone too", () => {
  const { r0, equilibria } = analyze(
    defineModel({
      name: "predators",
      compartments: { S: 50, I, P: 5 },
      parameters: { r: 1, K: 100, beta: 0.02, c: 0.3, a: 0.05, e: 0.01, d: 0.4 },
      equations: {
        S: "r*S*(1 - (S + I)/K) - beta*S*I - a*S*P",
        I: "beta*S*I - c*I - a*I*P",
        P: "e*(S + I)*P - d*P",
      },
    }),
  );
  // S = d / e = 40 and P = r (1 - S / K) / a = 12.
  expect(r0.value).toBeCloseTo((0.02 * 40) / (0.3 + 0.05 * 12), 9);
  const prey = equilibria.filter(({ kind }) => kind === "disease-free").map(({ state }) => Math.round(state.S));
  expect(prey.toSorted((a, b) => a - b)).toEqual([0, 40, 100]);
});

it("finds R0 where one kind of mosquito displaces the other", () => {
  // Too few carry Wolbachia to spread it, so U = K (1 - m / f) = 4000.
  const { r0 } = analyze(
    defineModel({
      name: "wolbachia",
      compartments: { S: 999, I, U: 2000, W: 50, V: { initial: 0, infected: true } },
      parameters: { N: 1000, b: 0.3, g: 0.2, m: 0.1, mw: 0.11, f: 0.5, K: 5000 },
      equations: {
        S: "g*I - b*S*V/N",
        I: "b*S*V/N - g*I",
        U: "f*(U + V)^2/(U + V + W)*(1 - (U + V + W)/K) - m*U - b*U*I/N",
        V: "b*U*I/N - m*V",
        W: "f*W*(1 - (U + V + W)/K) - mw*W",
      },
    }),
  );
  expect(r0.value).toBeCloseTo(Math.sqrt((0.3 * 0.3 * 4) / (0.2 * 0.1)), 9);
});

it.each([
  ["steady", "1.5", 0],
  ["steady", "mu*N", 0],
  ["growing", "2*mu*N", 0],
  ["growing", "2*mu*N", 0.3],
  ["shrinking", "0.5*mu*N", 0.3],
])("leaves a %s population with births %s the share %d that is vaccinated at birth", (_, births, p) => {
  const { r0, infectionFree } = analyze(
    defineModel({
      name: "newborns",
      compartments: { S: 999, I, V: 500 },
      parameters: { mu: 0.001, p },
      definitions: { N: "S + I + V" },
      flows: [
        { to: "S", rate: `(1 - p)*${births}` },
        { to: "V", rate: `p*${births}` },
        { from: "S", to: "I", rate: "0.5*S*I/N" },
        { from: "I", to: "S", rate: "0.2*I" },
        ...["S", "I", "V"].map((from) => ({ from, rate: `mu*${from}` })),
      ],
    }),
  );
  expect(r0.value).toBeCloseTo((0.5 * (1 - p)) / 0.201, 9);
  expect(infectionFree?.state.S).toBeCloseTo(1500 * (1 - p), 6);
});

it("keeps the susceptible in step with a growing total that has its own equation", () => {
  const { r0 } = analyze(
    defineModel({
      name: "total",
      compartments: { S: 999, I, N: 1000 },
      parameters: { b: 0.02, d: 0.01, alpha: 0.05, beta: 0.5, g: 0.2 },
      equations: { S: "b*N - beta*S*I/N - d*S", I: "beta*S*I/N - (g + d + alpha)*I", N: "(b - d)*N - alpha*I" },
    }),
  );
  expect(r0.value).toBeCloseTo(0.5 / 0.26, 9);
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
