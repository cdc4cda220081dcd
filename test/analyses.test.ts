import { bundledFile } from "@wabah/core/workbench";
import { describe, expect, it } from "vitest";
import { analyze, BUNDLED_STUDIES, bundledModel, bundledStudy, defineModel, runStudy, simulate } from "wabah";
import cases from "./fixtures/reference/analyses.json";

const near = (value, scale = Math.abs(value)) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 1e-6 * scale);
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

function numberFrom(formula, parameters) {
  const model = defineModel({
    name: "formula",
    compartments: { X: 0 },
    flows: [],
    parameters,
    outcomes: { value: formula },
  });
  return simulate(model, { days: 1 }).outcomes.value;
}

it.each(cases)(
  "$model with $set agrees with SymPy",
  ({ model, set, r0, rtAtStart, elasticities = {}, equilibria = [] }) => {
    const analysis = analyze(bundledModel(model), { set });
    expect(analysis).toMatchObject({
      r0: { value: near(r0), note: null },
      rtAtStart: near(rtAtStart),
      elasticities: mapValues(elasticities, (value) => near(value, 1)),
    });
    expect(numberFrom(analysis.r0.formula, analysis.parameters)).toEqual(near(r0));
    expect(analysis.warnings.map(({ code }) => code)).toEqual(model === "social-distancing" ? ["importation"] : []);
    expect(simulate(bundledModel(model), { set, days: 1, outcomes: { r0: "r0()" } })).toMatchObject({
      outcomes: { r0: near(r0) },
      series: { Rt: [near(rtAtStart), expect.any(Number)] },
    });

    if (equilibria.length === 0) return expect(analysis.equilibria.map(({ kind }) => kind)).toEqual(["disease-free"]);
    expect(
      analysis.equilibria.map(({ kind, state, eigenvalues, stability }) => ({ kind, state, eigenvalues, stability })),
    ).toEqual(
      equilibria.map((expected) => ({
        ...expected,
        state: mapValues(expected.state, (value) => near(value)),
        eigenvalues: expected.eigenvalues.map((eigenvalue) =>
          mapValues(eigenvalue, (part) => near(part, Math.hypot(eigenvalue.re, eigenvalue.im))),
        ),
      })),
    );
  },
);

describe("the papers' own results", () => {
  it.each([
    ["sir-vaccination", "alpha*mu/((mu+theta)*(beta+mu+sigma))"],
    ["social-distancing", "beta*gamma*Lambda*(mu+alpha*(1-p))/(mu*(mu+alpha+c)*(mu+gamma+eta)*(mu+nu+d))"],
  ])("%s gets the paper's formula, and as short", (name, paper) => {
    const { r0, parameters } = analyze(bundledModel(name));
    const others = mapValues(parameters, (value) => value ** 0.9);
    expect(numberFrom(r0.formula, others)).toEqual(near(numberFrom(paper, others)));
    expect(r0.formula.replaceAll(" ", "").length).toBeLessThanOrEqual(paper.length);
  });

  it("sveir has a forward bifurcation in alpha2, and none in alpha1", () => {
    const { bifurcation } = analyze(bundledModel("sveir"), { bifurcation: "alpha2" });
    expect(bifurcation).toMatchObject({ critical: expect.closeTo(0.0394324, 7), direction: "forward", folds: [] });
    expect([bifurcation.a < 0, bifurcation.b > 0]).toEqual([true, true]);
    const other = analyze(bundledModel("sveir"), { bifurcation: "alpha1" });
    expect(other.bifurcation.critical).toBeNull();
    expect(other.warnings).toMatchObject([
      { code: "no-threshold", message: expect.stringContaining("1.8226, at alpha1 = 0.") },
    ]);
  });

  const citing = BUNDLED_STUDIES.filter((name) => bundledFile("study", name).content.includes("published:"));
  it.each(citing)("%s gives a reason for each published figure that differs", (name) => {
    const figures = runStudy(bundledStudy(name)).scenarios.flatMap(({ published }) => Object.values(published));
    expect(figures.filter(({ agrees, note }) => !agrees && !note)).toEqual([]);
    expect(figures.some(({ agrees }) => !agrees)).toBe(name.startsWith("mataram"));
  });
});
