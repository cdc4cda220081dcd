import { describe, expect, it } from "vitest";
import { codesOf, expectClose, modelOf } from "../../test-support";
import { simulate } from "../simulation/simulate";
import { analyze } from "./analyze";
import { analysisHeadline, equilibriaNote } from "./words";

const sis = (beta) =>
  modelOf(
    { S: 0.99, I: 0.01 },
    { b: 0.4, g: 0.1, cap: 0.02 },
    { S: "g*I - beta*S*I", I: "beta*S*I - g*I" },
    { infected: ["I"], definitions: { beta } },
  );

describe("what an analysis claims", () => {
  it("does not rule out an equilibrium that a rule holds on its threshold", () => {
    const held = sis("if(I > cap, 0.2*b, b)");
    expect(codesOf(analyze(held))).toEqual(["incomplete-search"]);
    expect(codesOf(simulate(held, { days: 1, outcomes: { level: "endemic(I)" } }))).toEqual(["incomplete-search"]);
    expect(codesOf(analyze(sis("if(S + I > 0, b/(S + I), 0)")))).toEqual([]);
  });

  it("does not promise that a seasonal infection ends because R0 is below 1", () => {
    const bistable = sis("(0.08 + 10*I)*(1 + 0.1*cos(t/58))");
    const analysis = analyze(bistable);
    expect(simulate(bistable, { days: 1000, outcomes: { left: "final(I)" } }).outcomes.left).toBeGreaterThan(0.9);
    expect(analysisHeadline(analysis)).toMatch(/R0 is 0.8 in the long run, but .* an outbreak can start now/);
    expect(equilibriaNote(analysis)).toMatch(/may still persist/);
  });

  it("has all of a brief season in the mean rates", () => {
    const { r0 } = analyze(sis("0.03 + b*exp(-((mod(t, 365) - 200)/3)^2)"));
    expectClose(r0.cycle.averaged, (0.03 + (0.4 * 3 * Math.sqrt(Math.PI)) / 365) / 0.1, 1e-6);
  });

  it("names no far value of a parameter that R0 does not read", () => {
    const { warnings } = analyze(sis("b/(1 + cap*I)"), { bifurcation: "cap" });
    expect(warnings[0].message).toMatch(/The nearest is 4, at cap = 0.02\.$/);
  });
});
