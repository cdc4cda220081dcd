import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { renderToString } from "../apps/web/node_modules/katex";
import { ENGLISH } from "../packages/base/src";
import {
  defineModel,
  defineStudy,
  describeModel,
  modelToSbml,
  modelToYaml,
  parseModel,
  runStudy,
  simulate,
  suggestInfected,
} from "../packages/core/src";
import { arrowsOf, latexSystem } from "../packages/core/src/workbench";
import { chosenSeries } from "../packages/reports/src/curves/series";
import cases from "./fixtures/reference/groups.json";
import indonesia from "./fixtures/reference/indonesia-by-age.json";
import { workplace } from "./support/wabah";

const [vaccination, , travel] = cases;
const withTravel = defineModel(travel.model);

const DECAY = {
  name: "decay",
  groups: { age: ["young", "old"] },
  compartments: {
    S: { by: "age", initial: [1000, 200] },
    D: { by: "age", initial: 0 },
    W: { by: "age", initial: 5e6 },
  },
  parameters: { k: { by: "age", value: [0.01, 0.1] } },
  flows: [{ name: "deaths", from: "S", to: "D", rate: "k * S" }],
  outcomes: { deaths: "total(deaths)", share: "deaths / initial(S)", left: "1200 - final(D)" },
};

describe("a model with groups", () => {
  it.each([
    ["YAML", modelToYaml],
    ["SBML", modelToSbml],
  ])("gives the right numbers after a round through %s", (_, write) => {
    const { outcomes } = simulate(parseModel(write(withTravel)), { days: 40 });
    for (const [path, right] of Object.entries(travel.expect))
      expect(outcomes[path.split(".")[1]] / right, path).toBeCloseTo(1, 5);
  });

  it.each([modelToYaml, modelToSbml])("keeps its own changes through %o", (write) => {
    const changes = [
      { day: 5, set: { k: [0, "2 * k[old]"] } },
      { day: 0, move: { from: "S", to: "W", amount: "S / 2" } },
    ];
    const { outcomes } = simulate(parseModel(write(defineModel({ ...DECAY, changes }))), { days: 10 });
    expect(outcomes.deaths).toBeCloseTo(500 * (1 - Math.exp(-0.05)) + 100 * (1 - Math.exp(-1.5)), 4);
  });

  it("is described, drawn and typeset as it was written", () => {
    const { compartments, flows, equations } = describeModel(withTravel);
    expect([compartments.length, flows.length]).toEqual([3, 6]);
    expect(equations[1].value).toContain("sum(contacts[i, i'] * (I[i', j] / N[i', j]), i')");
    expect(equations[1].value).toContain("sum(travel[j', j] * I[i, j'] - travel[j, j'] * I[i, j], j')");
    expect(arrowsOf(withTravel).filter(({ infection }) => infection)).toMatchObject([{ from: "S", to: "I" }]);
    const odd = JSON.parse(JSON.stringify(travel.model).replaceAll("adult", "50% & $_{x}\\\\~ <é>"));
    expect(renderToString(`\\begin{aligned}${latexSystem(defineModel(odd)).join("\\\\")}\\end{aligned}`)).toContain(
      "50%",
    );
  });

  it("has its infected compartments suggested by their written names", () => {
    expect(suggestInfected(defineModel(vaccination.model))).toEqual(["E", "I"]);
  });
});

describe("a contact matrix", () => {
  const settings = Object.values(indonesia.contacts);
  const contacts = settings[0].map((row, i) => row.map((_, j) => settings.reduce((sum, one) => sum + one[i][j], 0)));
  const transposed = contacts.map((row, i) => row.map((_, j) => contacts[j][i]));
  const modelWith = (value, force = "mix(contacts, I / N)") =>
    defineModel({
      name: "ages",
      groups: { age: indonesia.groups },
      compartments: { S: { by: "age", initial: "N" }, I: { by: "age", initial: 1, infected: true } },
      parameters: { N: { by: "age", value: indonesia.population }, contacts: { by: ["age", "age"], value } },
      flows: [{ from: "S", to: "I", rate: `1e-3 * S * ${force}` }],
    });

  it("is warned of only where it is transposed", () => {
    for (const model of [modelWith(contacts), withTravel, defineModel(vaccination.model)])
      expect(model.warnings).toEqual([]);
    expect(modelWith(transposed).warnings).toMatchObject([{ code: "transposed-matrix" }]);
    expect(modelWith(transposed, "mix(contacts, I) / N").warnings).toEqual([]);
  });

  it("is warned of where a set transposes it", () => {
    const { warnings } = simulate(modelWith(contacts), { days: 1, set: { contacts: transposed } });
    expect(warnings.map(({ code }) => code)).toContain("transposed-matrix");
  });
});

describe("a study with groups", () => {
  it("gives outcomes by member, and for each 100,000 of its people", () => {
    const { scenarios, summary } = runStudy(
      defineStudy({
        name: "members",
        model: defineModel(DECAY),
        days: 10,
        scenarios: [{ name: "as now" }, { name: "spared", set: { "k[old]": 0 } }],
        outcomes: { averted: "baseline(deaths) - deaths" },
      }),
    );
    const share = expect.closeTo(1 - Math.exp(-1), 6);
    const deaths = (people) => expect.closeTo(people * (1 - Math.exp(-1)), 1);
    expect(scenarios[0].members[1]).toEqual({
      group: "age",
      member: "old",
      people: 200,
      outcomes: { deaths: deaths(200), share, averted: 0 },
      per100k: { deaths: deaths(1e5), averted: 0 },
    });
    expect(scenarios[1].members.map(({ outcomes }) => outcomes.averted)).toEqual([expect.closeTo(0, 4), deaths(200)]);

    const drawn = (series, split) =>
      chosenSeries(summary.series, [series], split, ENGLISH).drawn.map(({ name }) => name);
    expect(drawn("S", "by region")).toEqual(["S"]);
    expect(drawn("S", "by age")).toEqual(["S[young]", "S[old]"]);
    expect(drawn("D", "[old]")).toEqual(["D[old]"]);
  });

  it("fits each member to its own column of a table that is spread with by", () => {
    const rows = [1, 2, 3, 4, 5, 6].flatMap((day) =>
      [
        ["young", 1000, 0.03],
        ["old", 200, 0.2],
      ].map(([age, people, k]) => `${day},${age},${people * (Math.exp(-k * (day - 1)) - Math.exp(-k * day))}`),
    );
    const fit = {
      observe: ["young", "old"].map((age) => ({ model: `new(D[${age}])`, column: `Kasus (${age})` })),
      estimate: { "k[ young ]": [0.001, 1], "k[old]": [0.001, 1] },
    };
    const spec = { name: "fit", model: defineModel(DECAY), days: 6, data: { file: "k.csv", by: "Umur" }, fit };
    const { parameters } = runStudy(defineStudy(spec, { "k.csv": ["day,Umur,Kasus", ...rows].join("\n") })).summary.fit;
    expect(parameters).toMatchObject({
      "k[young]": { value: expect.closeTo(0.03, 5) },
      "k[old]": { value: expect.closeTo(0.2, 5) },
    });
  });

  it("keeps a table's values with a run and with a stored model", async () => {
    const { json, folder } = workplace({
      "model.json": JSON.stringify({ ...DECAY, parameters: { k: { by: "age", file: "k.csv" } } }),
      "k.csv": "age,k\nold,0.1\nyoung,0\n",
      "study.yaml": "{ name: pinned, model: model.json, days: 10 }",
    });
    const deaths = expect.closeTo(200 * (1 - Math.exp(-1)), 4);
    await json("models", "add", "model.json");
    expect((await json("run", "study.yaml")).scenarios[0].outcomes.deaths).toEqual(deaths);
    writeFileSync(join(folder, "k.csv"), "age,k\nolde,0.5\nyoung,0\n");
    expect((await json("simulate", "decay", "--days", "10")).outcomes.deaths).toEqual(deaths);
    expect((await json("runs", "rerun", "1")).scenarios[0].outcomes.deaths).toEqual(deaths);
  });

  it("says so where a table did not come with the model", () => {
    const model = { ...DECAY, parameters: { k: { by: "age", file: "k.csv" } } };
    expect(() => defineModel(model)).toThrow('the values of k are in "k.csv"');
    expect(() => defineModel(model, { "k.csv": "age,k\nolde,1\nyoung,0" })).toThrow(
      'k.csv:2: "olde" is no member of age',
    );
  });
});
