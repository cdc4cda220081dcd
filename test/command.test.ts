import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import trajectories from "./fixtures/reference/trajectories.json";
import { workplace } from "./support/wabah";

const decay = (rate) => `name: decay
compartments: { X: 100 }
parameters: { k: ${rate} }
flows: [{ from: X, rate: k * X }]
outcomes: { left: final(X) }
`;
const STUDY = "name: halving\nmodel: ../models/decay.yaml\ndays: 10\n";
const files = { "models/decay.yaml": decay(0.1), "studies/halving.yaml": STUDY };
const leftIn = (run) => run.scenarios[0].outcomes.left;

describe("simulate", () => {
  it("takes every flag, and creates no archive", async () => {
    const { json, database } = workplace(files);
    const flags =
      "--days 4 --step 2 --set X=8 --set k=0 --change 2:k=0.5 --series X/8 --solver stiff --rtol 1e-10 --atol 1e-12";
    expect(await json("simulate", "models/decay.yaml", ...flags.split(" "))).toMatchObject({
      time: [0, 2, 4],
      series: { "X/8": [1, 1, expect.closeTo(Math.exp(-1), 8)] },
      outcomes: { left: expect.closeTo(8 * Math.exp(-1), 8) },
      warnings: [],
    });
    expect(existsSync(database)).toBe(false);
  });

  it("keeps text in CSV from running as a formula, and numbers as numbers", async () => {
    const { stdout } = await workplace(files).run(
      "simulate",
      "models/decay.yaml",
      "--series",
      "-min(X, 5)",
      "--format",
      "csv",
    );
    expect(stdout.split("\n").slice(0, 2)).toEqual([`time,X,"'-min(X, 5)"`, "0,100,-5"]);
  });
});

describe("run", () => {
  it("archives the seven vaccination scenarios, and prints them against the baseline", async () => {
    const { run, json } = workplace();
    expect((await run("run", "vaccination-rates")).stdout).toMatch(/first doses ×10 +7\.04 M +−62%/);
    const shown = await json("runs", "show", 1);
    expect(shown).toMatchObject({
      id: 1,
      study: "vaccination-rates",
      status: "succeeded",
      scheduledFor: null,
      warnings: [],
    });
    expect(shown.scenarios).toHaveLength(7);
    for (const [index, { set, outcomes }] of shown.scenarios.entries()) {
      const reference = trajectories[index];
      expect(set).toEqual(reference.set);
      expect(outcomes.peak / reference.peak.value).toBeCloseTo(1, 6);
      expect(outcomes.deaths / (reference.series.D.at(-1) - 161_327)).toBeCloseTo(1, 6);
    }
  });

  it("pins its inputs when it is queued, and repeats from them", async () => {
    const { json, run, write } = workplace(files);
    expect(await json("run", "studies/halving.yaml", "--detach")).toMatchObject({ id: 1, status: "queued" });
    write("models/decay.yaml", decay(0.2));
    expect((await run("worker", "--until-idle")).status).toBe(0);
    expect(leftIn(await json("runs", "show", 1))).toBeCloseTo(100 * Math.exp(-1), 5);
    expect(leftIn(await json("run", "studies/halving.yaml"))).toBeCloseTo(100 * Math.exp(-2), 5);
    expect(await json("runs", "rerun", 1)).toMatchObject({ id: 3, rerunOf: 1, matches: true });
    expect((await json("runs", "compare", 1, 2)).inputs).toMatchObject([{ name: "k", values: [0.1, 0.2] }]);
    expect((await json("runs", "list")).runs.map(({ id }) => id)).toEqual([3, 2, 1]);
  });

  it("runs stored models and studies by name once their files are gone", async () => {
    const { json, write } = workplace(files);
    await json("models", "add", "models/decay.yaml");
    await json("studies", "add", "studies/halving.yaml");
    write("models/decay.yaml", "broken");
    expect(leftIn(await json("run", "halving"))).toBeCloseTo(100 * Math.exp(-1), 5);
    expect((await json("simulate", "decay", "--days", 10)).outcomes.left).toBeCloseTo(100 * Math.exp(-1), 5);
    expect((await json("models", "list")).models.at(-1)).toMatchObject({ name: "decay", origin: "stored" });
  });

  it("exports, cancels and deletes", async () => {
    const { json, run } = workplace(files);
    await json("run", "studies/halving.yaml");
    expect((await run("runs", "export", 1)).stdout).toMatch(
      /^run,scenario,series,day,date,value\n1,baseline,X,0,,100\n1,baseline,X,1,,90\.48374/,
    );
    await json("run", "studies/halving.yaml", "--detach");
    await json("runs", "cancel", 2);
    await json("runs", "delete", 1);
    expect((await json("runs", "list")).runs).toMatchObject([{ id: 2, status: "cancelled" }]);
  });

  it("lets several processes create one archive at once", async () => {
    const { json } = workplace(files);
    const runs = await Promise.all([1, 2, 3, 4].map(() => json("run", "studies/halving.yaml")));
    expect(runs.map(({ id }) => id).sort()).toEqual([1, 2, 3, 4]);
  });

  it("keeps a failed run with its cause, and exits with 1", async () => {
    const { json, run } = workplace({
      ...files,
      "models/decay.yaml": decay(0.1).replace("from: X, rate: k * X", "to: X, rate: X^2 / 200"),
    });
    expect(await run("run", "studies/halving.yaml")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("blows up on day 2:"),
    });
    expect(await json("runs", "show", 1)).toMatchObject({
      status: "failed",
      error: { code: "blow-up", flow: "the flow into X" },
    });
  });
});

it.each([
  ["run studies/halving.yaml", /^models\/decay\.yaml:3:18 .*comma/],
  ["models add models/decay.yaml", /decay\.yaml:3:18/],
  ["run nowhere.yaml", /no such file/],
  ["run vacination-rates", /Did you mean "vaccination-rates"/],
  ["simulate sveir --set alpah2=1", /^--set .*"alpha2"/],
  ["simulate sveir --set mu=-1", /outside its range/],
  ["simulate sveir --set mu", /NAME=VALUE/],
  ["simulate sveir --change mu=1", /DAY:NAME=VALUE/],
  ["simulate sveir --step 1,000", /point for decimals/],
  ["simulate sveir --days 2000000", /limit of 1,000,000/],
  ["simulate sveir --solver magic", /Allowed choices/],
  ["schedules add vaccination-rates --cron nightly", /five or six fields/],
  ["db check", /no archive/],
  ["worker --webhook file:///x", /http or https/],
  ["runs show 7", /no run 7/],
  ["serve --host 0.0.0.0", /loopback/],
  ["frobnicate", /unknown command/],
])("wabah %s exits with 2, says why and stores nothing", async (line, message) => {
  const { run, database } = workplace({ ...files, "models/decay.yaml": decay("0,1") });
  const { status, stdout, stderr } = await run(...line.split(" "));
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(existsSync(database)).toBe(false);
});

it("names WABAH_THREADS when its value is wrong, unless the flag overrules it", async () => {
  const { run, env } = workplace();
  env.WABAH_THREADS = "many";
  const [refused, overruled] = [
    await run("worker", "--until-idle"),
    await run("worker", "--until-idle", "--threads", 1),
  ];
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/^WABAH_THREADS .*whole number/) });
  expect(overruled.status).toBe(0);
});
