import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { analyze, BUNDLED_MODELS, bundledModel, modelToSbml, modelToYaml, parseModel, simulate } from "wabah";
import { expectClose } from "../packages/core/test-support";
import { inCorpus, noCorpus } from "./support/corpus";
import { firstMismatch, suiteFiles } from "./support/sbml-suite";
import { workplace } from "./support/wabah";

const PYTHON = "/usr/bin/python3";
const CHECK = `import json, sys, libsbml
for text in json.load(sys.stdin):
    document = libsbml.readSBMLFromString(text)
    document.checkConsistency()
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    print(document.getLevel(), document.getVersion(), [e.getMessage() for e in errors if e.getSeverity() >= libsbml.LIBSBML_SEV_ERROR])`;
const noLibsbml = spawnSync(PYTHON, ["-c", "import libsbml"]).status !== 0 && !process.env.CI;
const checked = (...models) => {
  const input = JSON.stringify(models.map((model) => modelToSbml(model)));
  return execFileSync(PYTHON, ["-c", CHECK], { input, encoding: "utf8" }).trim().split("\n");
};
const biomodel = (number) => inCorpus("sbml/biomodels", `BIOMD${String(number).padStart(10, "0")}.xml`);

it.skipIf(noLibsbml)("libSBML finds each bundled model consistent", () => {
  const verdicts = checked(...BUNDLED_MODELS.map((name) => bundledModel(name)));
  for (const [index, name] of BUNDLED_MODELS.entries()) expect(verdicts[index], name).toBe("3 2 []");
});

it.skipIf(noLibsbml)("libSBML finds a model's own rounds and triggers consistent", () => {
  const changes = `changes:
  - { day: 2, every: 3, until: 9, move: { from: S, to: R, amount: 0.1 * S } }
  - { when: I > 50, until: I < 20, for: 4, over: 1, set: { beta: beta / 2 } }
  - { day: 1, every: 5, set: { gamma: 1.1 * gamma } }`;
  expect(checked(parseModel(`${modelToYaml(bundledModel("school-influenza"))}${changes}`))).toEqual(["3 2 []"]);
});

it("an SBML file works wherever a model does", async () => {
  const study = { name: "s", model: "m.xml", infected: ["I"], outcomes: { r: "r0()" } };
  const unmarked = modelToSbml(bundledModel("school-influenza")).replace(' infected="true"', "");
  const { json, run } = workplace({ "m.xml": unmarked, "s.json": JSON.stringify(study) });
  expect((await run("analyze", "m.xml")).stderr).toContain("--infected I");
  expectClose((await json("analyze", "m.xml", "--infected", "I")).r0.value, 3, 1e-12);
  expectClose((await json("run", "s.json")).scenarios[0].outcomes.r, 3, 1e-12);
  expect((await json("runs", "rerun", 1)).matches).toBe(true);
  await json("models", "add", "m.xml", "--infected", "I", "--name", "mine");
  expectClose((await json("analyze", "mine")).r0.value, 3, 1e-12);
  expect(await run("simulate", "m.xml", "--infected", "J")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"J"'),
  });
});

describe.skipIf(noCorpus)("published SBML", () => {
  it("passes every case of the SBML Test Suite", () => {
    const files = suiteFiles();
    expect(files.length).toBeGreaterThan(600);
    expect(files.flatMap((file) => [firstMismatch(file) ?? []].flat().map((fault) => `${file}: ${fault}`))).toEqual([]);
  });

  it("simulates each curated model", () => {
    const refusals = readdirSync(inCorpus("sbml/biomodels")).flatMap((file) => {
      try {
        expect(
          simulate(parseModel(readFileSync(inCorpus("sbml/biomodels", file)), file), { days: 50 }).time,
        ).toHaveLength(51);
        return [];
      } catch (error) {
        return error.message;
      }
    });
    expect(refusals).toEqual([]);
  });

  it("keeps the state that an event of model 963 reads on day 199", () => {
    const { series } = simulate(parseModel(readFileSync(biomodel(963)), "963"), { days: 200 });
    expect([series.Epidemic_size[198], series.Uninfected[198]]).not.toContain(series.Recovered[199]);
    expect([series.Epidemic_size[200], series.Uninfected[200]]).toEqual([
      series.Recovered[199],
      series.Susceptible[199],
    ]);
  });

  it("gives the R0 that Giordano and others (2020) print for each stage of the lockdown", () => {
    const model = parseModel(readFileSync(biomodel(955)), "955", ["Infected", "Diagnosed", "Ailing", "Recognized"]);
    const printed = { 0: 2.38, 5: 1.66, 13: 1.8, 23: 1.6, 29: 0.99, 39: 0.85 };
    const outcomes = Object.fromEntries(Object.keys(printed).map((day) => [`day${day}`, `r0(${day})`]));
    const computed = simulate(model, { days: 50, outcomes }).outcomes;
    for (const [day, r0] of Object.entries(printed)) expectClose(computed[`day${day}`], r0, 0.005, 1);
    expectClose(analyze(model).r0.value, 2.38, 0.005, 1);
    if (!noLibsbml) expect(checked(model)).toEqual(["3 2 []"]);
  });
});
