import { describe, expect, it } from "vitest";
import cases from "./fixtures/reference/chance.json";
import { noCorpus } from "./support/corpus";
import { scoresIn, stochasticCases } from "./support/stochastic-suite";
import { workplace } from "./support/wabah";

/** `npm run check:chance` has the full counts. Here a range is widened by the root of the runs that are left out. */
const FEWER = 25;

it.each(cases)("gives the right numbers for $name", async ({ model, study, expect: wanted }) => {
  const stochastic = { ...study.stochastic, runs: study.stochastic.runs / FEWER };
  const whole = { name: "case", model: "model.json", ...study, step: study.days, stochastic };
  const { json } = workplace({ "model.json": JSON.stringify(model), "study.json": JSON.stringify(whole) });
  const result = await json("run", "study.json");
  for (const [path, [lowest, highest]] of Object.entries(wanted)) {
    const value = path.split(".").reduce((inner, key) => inner[key], result);
    expect(Math.abs(value - (lowest + highest) / 2), path).toBeLessThan((Math.sqrt(FEWER) * (highest - lowest)) / 2);
  }
});

describe.skipIf(noCorpus)("the SBML stochastic suite", () => {
  const LARGE = ["00005", "00023"];
  // Its kurtosis is 96, so Y is far from normal with any simulator. The script judges its variance over many seeds.
  const isTelling = (name, { kind }) => !(name === "00003" && kind === "Y");

  it.each(noCorpus ? ["none"] : stochasticCases())("passes %s", (name) => {
    const missesWith = (seed) =>
      scoresIn(name, 200, LARGE.includes(name) ? "auto" : "exact", seed)
        .filter((score) => !score.isWithin && isTelling(name, score))
        .map(({ point }) => point);
    // The suite's advice is to see whether the same points stray again.
    const first = missesWith(1);
    expect(first.length > 0 ? missesWith(2).filter((point) => first.includes(point)) : []).toEqual([]);
  });
});

it("gives means and deviations from the command", async () => {
  const { json } = workplace({});
  const flags = ["--days", "3", "--stochastic", "exact", "--runs", "20", "--seed", "4"];
  const { series, sd, stochastic } = await json("simulate", "school-influenza", ...flags);
  expect(stochastic).toEqual({ runs: 20, method: "exact", seed: 4 });
  expect([series.I[0], sd.I[0]]).toEqual([1, 0]);
  expect(sd.I[3]).toBeGreaterThan(1);
});
