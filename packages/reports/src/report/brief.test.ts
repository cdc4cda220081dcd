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
