import { expect } from "vitest";
import { InputError } from "./src/errors";
import { defineModel } from "./src/model/check";

export const SEEDED = { seed: 20230502, numRuns: 200 };

export function expectClose(actual, expected, tolerance, scale = Math.abs(expected)) {
  expect(typeof actual).toBe("number");
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance * scale);
}

export function problemsOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  throw new Error("the input was accepted");
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** A model from equations. `infected` lists compartments, and the rest are keys of a model file. */
export function modelOf(initial, parameters, equations, { infected = [], ...rest } = {}) {
  const compartments = Object.fromEntries(
    Object.entries(initial).map(([name, value]) => [name, { initial: value, infected: infected.includes(name) }]),
  );
  return defineModel({ name: "test", compartments, parameters, equations, ...rest });
}

export const sir = (parameters = {}, rest = {}) =>
  modelOf(
    { S: "N - I0", I: "I0", R: 0 },
    { N: 1000, I0: 1, beta: 0.5, gamma: 0.2, ...parameters },
    { S: "-beta*S*I/N", I: "beta*S*I/N - gamma*I", R: "gamma*I" },
    { infected: ["I"], ...rest },
  );
