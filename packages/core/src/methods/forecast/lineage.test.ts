import { expect, it } from "vitest";
import { apply, named } from "../../language/expression/tree";
import { defineModel } from "../../model/check";
import { lineagesOf } from "./lineage";

const by = "age";
const model = defineModel({
  name: "ages",
  groups: { age: ["young", "old"] },
  compartments: { S: { by, initial: 1e6 }, I: { by, initial: 10, infected: true }, H: { by, initial: 0 } },
  definitions: { cases: "0.25 * S * sum(I) / sum(S + I + H)", reported: "0.5 * cases", all: "sum(cases)" },
  flows: [
    { from: "S", to: "I", rate: "cases" },
    { name: "admitted", from: "I", to: "H", rate: "0.2 * I" },
    { name: "deaths", from: "H", rate: "0.01 * H" },
    { from: "H", to: "S", rate: "0.1 * H" },
  ],
});
const lineages = (names) =>
  lineagesOf(
    model,
    names.map((name) => apply("new", named(name))),
  );

it.each([
  ["cases[young] cases[old]", "- -"],
  ["all cases[old]", "- -"],
  ["all admitted deaths", "- 0 0"],
  ["deaths H", "1 -"],
  ["cases[young] deaths[old] reported[old]", "- 2 -"],
  ["cases[young] cases[old] deaths", "- - -"],
  ["all cases[old] deaths[old]", "- - 1"],
])("gives %s the leaders %s", (names, leaders) => {
  expect(
    lineages(names.split(" "))
      .map(({ leader }) => leader ?? "-")
      .join(" "),
  ).toBe(leaders);
});

it("tells a total from its members", () => {
  expect(lineages(["cases[young]", "deaths", "cases[old]"]).map(({ isWider }) => isWider)).toEqual([
    false,
    true,
    false,
  ]);
});
