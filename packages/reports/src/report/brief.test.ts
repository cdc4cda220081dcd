import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { sectionOf } from "../blocks";
import { briefOf } from "./brief";

it("keeps on the first page the caveat under a finding, and no other note", () => {
  const opening = [
    sectionOf(
      "scenario",
      "Scenario",
      { kind: "sentence", text: "Fewer cases." },
      { kind: "note", text: "That is untested." },
    ),
    sectionOf("table", "Table", { kind: "facts", facts: [] }, { kind: "note", text: "How to read it." }),
  ];
  const texts = briefOf({ entrants: [], outcomes: [] }, opening, ENGLISH).map(({ text }) => text);
  expect(texts.slice(0, -1)).toEqual(["Fewer cases.", "That is untested."]);
});

it.each([
  ["“Round 2” does most in Belu.", []],
  ["It averts 40 cases in Belu.", ["Each is a median."]],
])("gives a table its own note, and keeps a later table's finding from heading it: %s", (text, notes) => {
  const table = { kind: "table", columns: [], rows: [] };
  const opening = [
    sectionOf("places", "Places", { kind: "note", text: "For the first scenario." }, table),
    sectionOf(
      "effects",
      "Effects",
      { kind: "sentence", text },
      { kind: "note", text: "Each is a median." },
      { ...table },
    ),
  ];
  const texts = briefOf({ entrants: [], outcomes: [] }, opening, ENGLISH).map(({ kind, text }) => text ?? kind);
  expect(texts.slice(0, -1)).toEqual(["For the first scenario.", "table", text, ...notes]);
});
