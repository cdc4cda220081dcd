import { range } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { codesOf, expectClose, problemsOf } from "../../../../test-support";
import { defineStudy } from "../../../api/study";
import { posteriorDensity } from "../../../methods/posterior/unknowns";
import { defineModel } from "../../../model/check";
import { carriedBy, planRounds } from "../../rounds";
import { chunkComputer, runStudy } from "../../run";

/** Y rises at the constant rate r, so posteriors and profiles have closed forms. */
const model = defineModel({
  name: "steady",
  days: 6,
  compartments: { Y: 0 },
  parameters: { r: { value: 1, range: [0, null] }, a: 1, idle: 1, cut: 0 },
  flows: [{ name: "arrivals", to: "Y", rate: "r * (1 - cut)" }],
});
/** They add up to 66, and their squares about the mean to 30. */
const COUNTS = [12, 9, 15, 11, 8, 11];
const table = JSON.stringify(COUNTS.map((n, row) => ({ day: row + 1, n, big: 1000 + 100 * n, once: row ? null : 9 })));
const observing = (quantity) => [{ model: quantity, column: "n" }];
const study = (fit, rest = {}) =>
  defineStudy(
    {
      name: "s",
      model,
      data: { file: "t" },
      fit: { method: "poisson", observe: observing("new(arrivals)"), starts: 4, ...fit },
      ...rest,
    },
    { t: table },
  );
const summary = (...args) => runStudy(study(...args)).summary;
const r = [0.1, 100];

describe("a prior alone", () => {
  it("moves the estimate to the posterior's mode, and leaves the objective the data's own", () => {
    const { fit } = summary({ estimate: { r: { range: r, prior: { gamma: [11, 0.5] } } } });
    expectClose(fit.parameters.r.value, (66 + 10) / (6 + 2), 1e-4);
    expectClose(fit.objective - summary({ estimate: { r } }).fit.objective, 66 * Math.log(11 / 9.5) - 9, 2e-3);
  });

  it("settles what the data says nothing of", () => {
    const { fit, warnings } = summary({ estimate: { r, idle: { range: [0, 10], prior: { normal: [4, 0.5] } } } });
    expectClose(fit.parameters.idle.value, 4, 1e-4);
    expectClose(fit.parameters.idle.standardError, 0.5, 1e-3);
    expect(warnings).toEqual([]);
  });

  it("is weighed against squares by their own scatter", () => {
    const { value } = summary({ method: "least-squares", estimate: { r: { range: r, prior: { normal: [9, 1] } } } }).fit
      .parameters.r;
    expectClose((36 * (11 - value)) / (30 + 6 * (11 - value) ** 2), value - 9, 1e-3);
  });
});

describe("a posterior", () => {
  it("is the gamma that Poisson counts give, and its draws reach outcomes and targets", () => {
    const { summary, scenarios } = runStudy(
      study(
        { estimate: { r, idle: [0, 2] }, posterior: { samples: 2000 } },
        {
          outcomes: { rate: "final(Y) / 6" },
          uncertainty: { samples: 500 },
          targets: [{ name: "five", adjust: "cut", within: [0, 1], until: "rate <= 5" }],
        },
      ),
    );
    // Gamma(67, 1/6), though the search is on a log scale.
    const { mean, sd } = summary.fit.posterior.r;
    expectClose(mean, 67 / 6, 0.008);
    expectClose(sd, Math.sqrt(67) / 6, 0.06);
    expectClose(scenarios[0].intervals.rate.sd, Math.sqrt(67) / 6, 0.1);
    const { holds, value } = summary.targets[0].uncertainty;
    expectClose(value.mean, 1 - (5 * 6) / 66, 0.015);
    expectClose(holds, 0.467, 0.15);
    // A new count is negative binomial, with a mean of 67 / 6 and a size of 67.
    const { reported, expected } = summary.fit.series[0].predicted;
    expect(reported.map(([first]) => first).slice(0, 4)).toEqual([5, 9, 11, expect.closeTo(13.5, -0.1)]);
    expectClose(expected[4][0], 13.99, 0.03);
    expect(summary.warnings.find(({ code }) => code === "only-prior").values.names).toEqual(["idle"]);
  });

  it("takes in a varied input that the data feels", () => {
    const { summary, scenarios } = runStudy(
      study(
        {
          observe: observing("a * new(arrivals)"),
          estimate: { r: { range: r, prior: { loguniform: r } } },
          posterior: { samples: 800 },
        },
        {
          vary: { a: { lognormal: [0, 0.5] }, idle: { uniform: [0, 1] } },
          outcomes: { seen: "a * r" },
          uncertainty: { samples: 800 },
        },
      ),
    );
    expect(Object.keys(summary.fit.posterior)).toEqual(["r", "a"]);
    expectClose(scenarios[0].intervals.seen.sd, Math.sqrt(66) / 6, 0.1);
    expectClose(summary.fit.posterior.a.q75, Math.exp(0.5 * 0.6745), 0.08);
  });

  it("says that its chains disagree when two far-apart values fit alike", () => {
    const fit = {
      observe: observing("a^2 * new(arrivals)"),
      estimate: { a: [-5, 5] },
      starts: 8,
      posterior: { samples: 400 },
    };
    const { warnings, fit: found } = summary(fit);
    expect(codesOf({ warnings })).toContain("chains-disagree");
    expect(found.posterior.a["q2.5"] * found.posterior.a["q97.5"]).toBeLessThan(-9);
  });

  it("has chains that depend on their number alone", () => {
    const own = study({ estimate: { r }, posterior: { samples: 100 } });
    const [searches, later] = planRounds(own);
    const carried = carriedBy(own, searches.map(chunkComputer(own)));
    const [first, second] = later.filter(({ stage }) => stage === "posterior");
    const [a, b] = [first, second].map(chunkComputer(own, carried));
    expect(chunkComputer(own, structuredClone(carried))(second)).toEqual(b);
    expect(a.part.values).not.toEqual(b.part.values);
  });

  const oddsOf = (fit, points) => {
    const [a, b] = posteriorDensity({ ...study({ ...fit, posterior: {} }), inputs: [], correlations: [] }).logAt(
      points,
    );
    return a - b;
  };

  it("gives each series of least squares a Student's t of its own, unless weights join them", () => {
    const observe = (weight) => [
      ...observing("new(arrivals)"),
      { model: "1200 + 100 * new(arrivals)", column: "big", weight },
    ];
    const [odds, joined] = [undefined, 1e-4].map((weight) =>
      oddsOf({ method: "least-squares", observe: observe(weight), estimate: { r: [0, 20] } }, [[0.55], [0.65]]),
    );
    // From r = 11 to 13 the first series' squares go from 30 to 54, and the second's from 54 to 126.
    expectClose(odds, 3 * Math.log(54 / 30) + 3 * Math.log(126 / 54), 1e-6);
    expectClose(joined, 6 * Math.log((54 + 126) / (30 + 54)), 1e-6);
  });

  it("draws the size of a negative binomial too", () => {
    const logChance = (k) =>
      COUNTS.reduce(
        (total, n) =>
          range(n).reduce((sum, j) => sum + Math.log((k + j) / (k + 11)), total) + k * Math.log(k / (k + 11)),
        0,
      );
    const points = [1, 0.5].map((excess) => [0.55, 1 - Math.exp(-excess)]);
    expectClose(
      oddsOf({ method: "negative-binomial", estimate: { r: [0, 20] } }, points),
      logChance(1) - logChance(4),
      1e-6,
    );
  });
});

describe("a profile", () => {
  const priors = [{ normal: [5, 1] }, { uniform: [2, 10] }, { triangular: [12, 13, 20] }];
  it.each(priors)("ends where the Poisson deviance is 3.84, whatever the prior: %j", (prior) => {
    const { fit, warnings } = summary({ estimate: { r: { range: r, prior } }, profile: true });
    const { lower, upper, best } = fit.profile.r;
    expect(warnings.map(({ message }) => message)).toEqual(prior.uniform ? [expect.stringMatching("prior ends")] : []);
    expectClose(best, 11, 1e-4);
    for (const end of [lower, upper]) expectClose(2 * (66 * Math.log(11 / end) + 6 * end - 66), 3.8415, 2e-3);
  });

  it("is Student's interval for least squares", () => {
    const { upper } = summary({ method: "least-squares", estimate: { r }, profile: true }).fit.profile.r;
    expectClose(upper, 11 + 2.570582 * Math.sqrt(30 / 5 / 6), 1e-4);
  });

  it("says which ends are open, and which another estimate's range sets", () => {
    const estimate = { r: [1, 100], a: [0.2, 1], idle: [0, 1] };
    const { fit, warnings } = summary({ observe: observing("a * new(arrivals)"), estimate, profile: true });
    expect(fit.profile).toMatchObject({ a: { lower: null, upper: null }, r: { heldBy: { lower: "a", upper: "a" } } });
    expect(codesOf({ warnings }).filter((code) => code === "open-interval")).toHaveLength(2);
  });

  it("notices a better optimum than the fit's, and measures from it", () => {
    // From its own value of 1, a climbs to a summit of 6 at 2. The counts need 11, which it gives only beyond 5.
    const observe = observing("max(6 - (a - 2)^2, 2 * a - 5) * new(arrivals)");
    const { fit, warnings } = summary({ observe, estimate: { a: [0, 10] }, starts: 1, profile: true });
    expectClose(fit.parameters.a.value, 2, 1e-2);
    expectClose(fit.profile.a.best, 8, 1e-4);
    expect(codesOf({ warnings })).toContain("better-optimum");
  });
});

it.each([
  [{ estimate: { r: { range: r, prior: { lognormal: [10, 0.4] } } } }, /next to no probability/],
  [{ estimate: { r: { range: r, prior: { uniform: [200, 300] } } } }, /next to no probability/],
  [{ estimate: { r: { range: r, prior: { normal: [1, 0] } } } }, /normal cannot take/],
  [
    { method: "euler", observe: observing("Y"), estimate: { r }, posterior: {} },
    /"posterior" does not go with the method "euler"/,
  ],
  [
    {
      method: "least-squares",
      observe: [...observing("new(arrivals)"), { model: "Y", column: "once" }],
      estimate: { r },
      posterior: {},
    },
    /"once" has 1 value, too few/,
  ],
  [{ method: undefined, starts: undefined, drift: ["r"], posterior: {} }, /"posterior" does not go with "drift"/],
])("refuses %j", (fit, words) => {
  expect(problemsOf(() => study(fit))[0].message).toMatch(words);
});
