import { expect, it } from "vitest";
import { workplace } from "./support/wabah";

it("says which numbers are of the runs, and which of the equations", async () => {
  const model = {
    name: "arrivals",
    days: 4,
    groups: { age: ["young", "old"] },
    compartments: { X: { by: "age", initial: 5 } },
    parameters: { k: 2 },
    flows: [{ to: "X", rate: "k" }],
    outcomes: { x: "final(X)", many: "x > 24" },
  };
  const scenarios = [{ name: "open" }, { name: "shut", changes: [{ when: "X > 15", set: { k: 0 } }] }];
  const study = { name: "s", model: "model.json", scenarios };
  const { run } = workplace({
    "model.json": JSON.stringify(model),
    "chance.json": JSON.stringify({ ...study, stochastic: { runs: 20 } }),
    "plain.json": JSON.stringify(study),
    "each.json": JSON.stringify({
      ...study,
      stochastic: { runs: 20 },
      data: { file: "d.csv" },
      inputs: { k: "n" },
      each: "place",
    }),
    "d.csv": "day,place,n\n1,A,1\n2,A,2\n1,B,8\n2,B,9\n",
  });
  const words = (await run("run", "chance.json")).stdout.replaceAll("\n", " ");
  expect(words).toMatch(/percentage points.*Without chance: In “shut”.*Outcomes by age.*the mean of the runs/);
  await run("run", "plain.json");
  const sourcesIn = async (table, ...ids) => {
    const { stdout } = await run("runs", "export", ...ids, "--format", "csv", "--table", table);
    return [...new Set(stdout.split(/\r?\n/).flatMap((row) => row.split(",").at(-1) || []))];
  };
  expect(await sourcesIn("curves", "1")).toEqual(["source", "equations"]);
  expect(await sourcesIn("members", "1", "2")).toEqual(["source", "mean of runs", "equations"]);
  expect((await sourcesIn("curves", "2"))[0]).toBe("value");
  expect((await run("run", "each.json")).stdout).toMatch(/on average.*the mean of the runs/s);
});
