import { localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { INDONESIAN } from "../../indonesian";
import { optimaView } from "./view";

const outcomes = [
  { name: "deaths", label: "Deaths", kind: "count" },
  { name: "given", kind: "count", cost: "doses" },
];
const asked = {
  name: "safest",
  aim: "minimise",
  objective: "deaths",
  ranking: "rank",
  method: "exhaustive",
  tried: 24,
};
const findingsOf = (optimum) => ({
  summary: { outcomes, optima: [{ ...asked, ties: [], runnersUp: [], ...optimum }] },
  scenarios: [{ name: "none", outcomes: { deaths: 900, given: 0 } }],
});
const textOf = (findings, language = "en") =>
  JSON.stringify(optimaView.ofRun(findings, { locale: localeOf(language, INDONESIAN) }));
const plan = { set: { rank: [4, 3, 2, 1] }, outcomes: { deaths: 100, given: 5000 }, value: 100, order: [..."dcba"] };

it("gives the order as far as it matters, its cost, how it was found and how often it wins", () => {
  const standing = { draws: 200, rivals: 23, wins: 0.8, close: 0.9, holds: 1 };
  const findings = findingsOf({ ...plan, ties: ["a", "b"], standing });
  expect(optimaView.headline(findings, localeOf("en"))).toBe(
    "Safest (d first, then c): 800 fewer deaths, with 5,000 more doses",
  );
  expect(textOf(findings)).toMatch(
    /All 24 orders.*order of a, b ties.*80% of 200 draws.*set: \{ rank: \[4, 3, 2, 1\] \}/,
  );
  expect(textOf(findings, "id")).toContain("Seluruh 24 urutan");
});

it("says that no order meets a condition, and offers none to paste", () => {
  const findings = findingsOf({ set: null, outcomes: null, value: null, keeping: "deaths < 50", nearest: plan });
  expect(optimaView.headline(findings, localeOf("en"))).toBe("Safest: no order keeps deaths < 50");
  expect(textOf(findings)).toContain("Nearest");
  expect(textOf(findings)).not.toContain("set: {");
});

it("gives what a plan was chosen for, also where that is no outcome or comes late among them", () => {
  const priced = findingsOf({ ...plan, objective: "given + 10 * deaths", value: 6000 });
  expect(optimaView.headline(priced, localeOf("en"))).toContain("given + 10 * deaths = 6,000; 800 fewer deaths");
  expect(textOf(priced)).toContain("given + 10 * deaths = 6,000. Against");

  const late = findingsOf({ ...plan, objective: "when", outcomes: { deaths: 100, cases: 50, when: 70 } });
  late.summary.outcomes = [...outcomes, { name: "cases", kind: "count" }, { name: "when", kind: "day" }];
  late.scenarios[0].outcomes = { deaths: 900, cases: 500, when: 40 };
  expect(optimaView.headline(late, localeOf("en"))).toContain("when 30 days later, 800 fewer deaths");
});
