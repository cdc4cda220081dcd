import { expect, it } from "vitest";
import { bundledModel, bundledStudy, runStudy } from "wabah";
import { expectClose } from "../packages/core/test-support";
import indonesia from "./fixtures/reference/indonesia-by-age.json";

it("has Indonesia's published figures", () => {
  const { written, groups } = bundledModel("who-first");
  const valuesOf = (key) => written.parameters.find(({ name }) => name === key).values;
  expect([groups.members.get("age"), valuesOf("N"), valuesOf("fatality")]).toEqual([
    indonesia.groups,
    indonesia.population,
    indonesia.fatality,
  ]);
  const settings = Object.values(indonesia.contacts).map((matrix) => matrix.flat());
  for (const [at, value] of valuesOf("contacts").entries())
    expectClose(
      value,
      settings.reduce((total, own) => total + own[at], 0),
      1e-12,
    );
});

it("gives SciPy's deaths, cases and doses for each scenario", () => {
  const { scenarios } = runStudy({ ...bundledStudy("who-first"), goals: [], isByMember: false });
  const exact = [
    [775681.09, 217935552.82, 0.0],
    [371284.71, 119264668.88, 136436419.04],
    [247773.15, 141056271.05, 119050470.58],
    [429136.25, 126192158.49, 129876468.54],
  ];
  for (const [at, values] of exact.entries()) {
    const { deaths, cases, given } = scenarios[at].outcomes;
    for (const [index, value] of [deaths, cases, given].entries()) expectClose(value, values[index], 1e-6);
  }
});
