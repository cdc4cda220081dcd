import { localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { INDONESIAN } from "../indonesian";
import { contrastOf } from "./contrast";

const scenarios = [
  { name: "none", outcomes: { given: 0, averted: 0, deaths: 5000, price: 0 } },
  { name: "oldest first", outcomes: { given: 2e6, averted: 4000, deaths: 1000, price: 300 } },
];
const deaths = { name: "deaths", label: "Deaths", kind: "count" };
const headline = (outcomes, language = "en") =>
  contrastOf(outcomes, scenarios, scenarios[0], localeOf(language, INDONESIAN));

it("gives a scenario's doses beside its benefit, in whatever order they are listed", () => {
  const outcomes = [{ name: "given", kind: "count", cost: "doses" }, deaths];
  expect(headline(outcomes)).toBe("Oldest first: 4,000 fewer deaths, with 2 M more doses");
  expect(headline(outcomes, "id")).toContain("dengan dosis bertambah 2 jt");
});

it("gives another cost in its own unit", () => {
  const price = { name: "price", label: "Price", unit: "USD", kind: "level", cost: "other" };
  expect(headline([price, deaths])).toBe("Oldest first: 4,000 fewer deaths, with price 300 USD higher");
});

it("does not repeat a benefit by an outcome that is worked out from it", () => {
  const averted = { name: "averted", kind: "level", isComparison: true };
  expect(headline([averted, deaths])).toBe("Oldest first: 4,000 fewer deaths");
});
