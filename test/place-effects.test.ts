import { beforeAll, expect, it } from "vitest";
import { ENGLISH, localeOf } from "../packages/base/src";
import { runStudy } from "../packages/core/src";
import { pinStudy } from "../packages/core/src/workbench";
import { blocksOf, checkedLineup, exportRuns, headlinesOf, namedRuns } from "../packages/reports/src";
import { INDONESIAN } from "../packages/reports/src/indonesian";
import * as store from "../packages/store/src";
import { openTableSync } from "../packages/tables/src";

// Cases come at a town's own rate for ten days, or at half of it.
const MODEL = {
  name: "steady",
  days: 10,
  compartments: { C: 0 },
  parameters: { rate: 1, share: 1 },
  flows: [{ to: "C", rate: "share * rate" }],
  outcomes: { cases: "final(C)" },
};
const STUDY = {
  name: "towns",
  model: "steady",
  data: { file: "rates.csv" },
  each: "town",
  inputs: { rate: "daily" },
  scenarios: [{ name: "as now" }, { name: "half", set: { share: 0.5 } }],
};
const RATES = "date,town,daily\n2024-01-01,Bima,4\n2024-01-02,Bima,4\n2024-01-01,Praya,60\n2024-01-02,Praya,60\n";

const archive = store.openArchive(":memory:");
async function storeRun(content, study = STUDY) {
  const file = openTableSync({ name: "rates.csv", content });
  const pinned = await pinStudy(
    { name: "study", content: JSON.stringify(study) },
    { find: () => ({ name: "steady", content: JSON.stringify(MODEL) }), names: () => [] },
    async () => ({ file, origin: { name: "rates.csv" } }),
  );
  const result = runStudy(pinned.study);
  store.enqueue(archive, pinned);
  store.completeRun(archive, store.claimRun(archive), result, headlinesOf(result));
}
beforeAll(() => storeRun(RATES));

const reportOf = (id) =>
  [...exportRuns(archive, [id], { format: "html" }).parts].join("").replace(/(<[^>]*>|\s)+/g, " ");

it("reports what a scenario changes in every place, and on its first page where it changes most", () => {
  expect(reportOf(1)).toMatch(/“half” has its largest effect in Praya.*In detail.*Praya −300 Bima −20 /);
});

it("singles out no place where they are level", async () => {
  await storeRun(RATES.replaceAll(",60", ",4"));
  expect(reportOf(1)).toContain("2 places; highest cases: Praya");
  expect(reportOf(2)).toMatch(/Bima half −20 Praya half −20 /);
  expect(reportOf(2)).not.toMatch(/highest cases|largest effect/);
});

it("reports the plans of the other places, where the first has none", async () => {
  const plan = { name: "capped", maximise: "share", adjust: { share: [0.5, 1] }, keeping: "cases <= 30", starts: 1 };
  await storeRun(RATES, { ...STUDY, scenarios: [{ name: "as now" }], optimise: [plan] });
  expect(reportOf(3)).toMatch(/“capped” has its largest effect in Bima.*Praya – Bima −10 /);
});

it.each([
  ["1.0", [0, -20, 0, -300]],
  ["1-2.1", [20, 0, 300, 0]],
])("takes differences within each place, from its namesake of the baseline %s", (baseline, expected) => {
  const { outcomes } = checkedLineup(namedRuns(archive, ["1:Bima", "1:Praya"]), { baseline });
  expect(outcomes[0].differences.map(({ absolute }) => absolute)).toEqual(expected.map((one) => expect.closeTo(one)));
});

it("gives the sections of a comparison the same anchors in both languages", () => {
  const [english, indonesian] = [ENGLISH, localeOf("id", INDONESIAN)].map((locale) => {
    const lineup = checkedLineup(namedRuns(archive, ["1:Bima", "1:Praya"]), {}, locale);
    return Object.values(blocksOf(lineup, { locale, mostRows: 9, mostGroups: 9 })).flat();
  });
  expect(english[0]).toMatchObject({ anchor: "outcomes", title: "Outcomes" });
  expect(indonesian[0]).toMatchObject({ anchor: "outcomes", title: "Luaran" });
  expect(indonesian.map(({ anchor }) => anchor)).toEqual(english.map(({ anchor }) => anchor));
});
