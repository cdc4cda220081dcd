import { describe, expect, it } from "vitest";
import { codesOf, expectClose, problemsOf } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { quantileFunction, shareBelow } from "../../../methods/probability/distribution";
import { defineModel } from "../../../model/check";
import { runStudy } from "../../run";
import { drawDesign } from "./inputs";

/** Y rises at the rate a + b, and nothing in it reads c or d. */
const model = defineModel({
  name: "steady",
  compartments: { Y: 0 },
  parameters: { a: 1, b: 2, c: 0.5, d: { value: 0.5, range: [0, 0.5] } },
  flows: [{ name: "arrivals", to: "Y", rate: "a + b" }],
  outcomes: { total: "final(Y)" },
});
const COUNTS = [12, 9, 15, 11, 8, 13, 10, 14, 7, 11];
const table = JSON.stringify(COUNTS.map((n, row) => ({ day: row + 1, n })));
const study = (spec) => defineStudy({ name: "s", model, days: 10, ...spec }, { t: table });
const run = (spec) => runStudy(study(spec));
const intervalOf = (value, spec) =>
  run({ outcomes: { value }, uncertainty: { samples: 4096 }, ...spec }).scenarios[0].intervals.value;
const unit = { uniform: [0, 1] };

describe("distributions", () => {
  // Beta(2, 1) has the distribution function x², and Gamma(1, s) is exponential. The others are SciPy's.
  it.each([
    ["beta", [2, 1], 0.25, 0.5],
    ["beta", [0.5, 0.5], 1 / 3, 0.25],
    ["gamma", [1, 3], 0.5, 3 * Math.LN2],
    ["gamma", [5, 2], 0.975, 20.483177],
    ["gamma", [1e4, 1], 0.5, 9999.6666686],
  ])("%s %j has %d of its values below %d", (kind, parameters, share, value) => {
    expectClose(quantileFunction({ kind, parameters })(share), value, 1e-7);
    expectClose(shareBelow(kind, parameters, value), share, 1e-6);
  });

  it("are cut to the input's range", () => {
    const spec = { vary: { d: { beta: [2, 1] } } };
    expectClose(intervalOf("d", spec).q25, 0.25, 1e-3);
    expect(codesOf(study(spec))).toContain("truncated");
  });
});

describe("correlations", () => {
  const correlate = (rank, inputs = ["a", "b"]) => [{ inputs, rank }];

  it("leave each input its distribution, and the others their draws", () => {
    const vary = { a: unit, b: { gamma: [1, 3] }, c: unit };
    expectClose(intervalOf("b", { vary, correlate: correlate(0.8) }).q50, 3 * Math.LN2, 5e-3);
    expect(intervalOf("c", { vary, correlate: correlate(0.8) })).toEqual(intervalOf("c", { vary }));
  });

  it.each([0.6, -0.9, 1])("give uniform draws a correlation of %d", (rank) => {
    const design = drawDesign(study({ vary: { a: unit, c: unit, b: unit }, correlate: correlate(rank) }));
    const point = new Float64Array(3);
    let total = 0;
    for (let index = 0; index < 4096; index++) {
      design(index, point);
      total += 12 * (point[0] - 0.5) * (point[2] - 0.5);
    }
    expectClose(total / 4096, rank, 2e-3, 1);
  });

  it("reach the outcomes", () => {
    const vary = { a: { normal: [10, 1] }, b: { normal: [10, 1] } };
    const deviation = Math.sqrt(2 + 4 * Math.sin((Math.PI * -0.7) / 6));
    expectClose(
      intervalOf("final(Y) / 10 - 20", { vary, correlate: correlate(-0.7) })["q97.5"],
      1.96 * deviation,
      0.02,
    );
  });

  it("are allowed for by PRCC, and Morris and the tornado say that they are not", () => {
    const sensitivity = { prcc: { samples: 1000 }, morris: { trajectories: 10 } };
    const vary = { a: unit, b: unit, c: unit };
    const { summary } = run({ vary, correlate: correlate(0.8, ["a", "c"]), sensitivity });
    const { a, b, c } = summary.sensitivity.prcc.total;
    // Once c is known, a has only a part of its own variation left, which b keeps whole.
    expect([Math.abs(c.value) < 0.15, a.value > 0.8, b.value > a.value + 0.02]).toEqual([true, true, true]);
    expect(codesOf(summary).filter((code) => code === "correlations-ignored")).toHaveLength(2);
    expect(summary.correlate).toEqual(correlate(0.8, ["a", "c"]));
  });

  it.each([
    [{ correlate: correlate(0.5), sensitivity: { sobol: {} } }, /Sobol indices need independent inputs/],
    [{ correlate: [...correlate(0.9), ...correlate(0.9, ["a", "c"])] }, /among a, b, c cannot all hold/],
    [{ correlate: [...correlate(0.1), ...correlate(0.2, ["b", "a"])] }, /two correlations/],
    [{ correlate: correlate(1.2) }, /is 1.2/],
    [{ correlate: correlate(0.5, ["a", "a"]) }, /itself/],
    [{ correlate: correlate(0.5, ["a", "d"]) }, /"d" has a correlation/],
    [{ vary: { a: { beta: [0, 1] } } }, /beta/],
  ])("refuses %j", (spec, cause) =>
    expect(problemsOf(() => study({ vary: { a: unit, b: unit, c: unit }, ...spec }))[0].message).toMatch(cause),
  );
});

describe("beside a fit", () => {
  const fitted = (range) => ({
    data: { file: "t" },
    fit: { method: "poisson", observe: [{ model: "new(arrivals)", column: "n" }], estimate: { a: range }, starts: 2 },
  });

  it("the estimates make up for each draw, so that the interval is the data's own", () => {
    const { summary, scenarios } = run({
      ...fitted([0, 50]),
      vary: { b: { uniform: [0, 6] } },
      uncertainty: { samples: 2048 },
    });
    for (const [key, sign] of [
      ["q2.5", -1],
      ["q97.5", 1],
    ])
      expectClose(scenarios[0].intervals.total[key], 110 + sign * 1.96 * Math.sqrt(110), 0.01);
    expect([summary.refit, summary.warnings]).toEqual([{ inputs: ["b"], draws: 512, worse: 0 }, []]);
  });

  it("draws that no refit can save are counted, and warned of", () => {
    const { summary } = run({ ...fitted([0, 50]), vary: { b: { uniform: [0, 26.4] } }, uncertainty: { samples: 64 } });
    // The likelihood ratio rules out a rate above 13.2.
    expectClose(summary.refit.worse, 32, 0.05);
    expect(codesOf(summary)).toEqual(["vary-against-data"]);
  });

  it("an input that the data cannot feel is not refitted", () =>
    expect(run({ ...fitted([0, 50]), vary: { c: unit }, uncertainty: { samples: 8 } }).summary.refit).toBeUndefined());

  it.each([
    [{ sweep: { b: [1, 3], c: [0, 1] } }, ["ignores-data"]],
    [{ sweep: { c: [0, 1] } }, []],
    [{ vary: { b: unit }, sensitivity: { tornado: {} } }, ["ignores-data"]],
  ])("%j warns of %j", (spec, codes) => expect(codesOf(run({ ...fitted([0, 50]), ...spec }).summary)).toEqual(codes));
});
