import { expect, it } from "vitest";
import { parseModel } from "../index";
import { analyze } from "./analyze";
import { analysisHeadline } from "./words";

it.each([
  ["1", "Mark the infected compartments to get R0"],
  ["{ initial: 1, infected: true }", "This model has no R0"],
])("tells an unmarked model from one whose infection never ends, with I: %s", (infected, headline) => {
  const model = parseModel(
    `{ name: si, compartments: { S: 99, I: ${infected} }, flows: [{ from: S, to: I, rate: S * I / 100 }] }`,
  );
  expect(analysisHeadline(analyze(model))).toBe(headline);
});
