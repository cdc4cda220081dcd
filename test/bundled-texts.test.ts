import { expect, it } from "vitest";
import { parse } from "yaml";
import { INDONESIAN_TERMS } from "../packages/base/src/locale/indonesian-terms";
import { MODEL_FILES, STUDY_FILES } from "../packages/core/library";

const WORDED = ["title", "label", "unit", "description", "note", "source", "column"];
/** What the engine itself calls things. */
const ENGINE_TERMS = [
  "Effective reproduction number",
  "baseline",
  "fitted",
  "as now",
  "with vaccination",
  "with more vaccination",
  "Forecast",
];

function textsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => (WORDED.includes(key) ? [item] : textsIn(item)));
}

/** A file's own `source` is a citation, which stays as it was printed. */
function textsOf(file) {
  const { source: _, ...spec } = parse(file);
  const { scenarios = [], targets = [], optimise = [], groups = {} } = spec;
  const figures = scenarios.flatMap(({ published = {} }) =>
    Object.keys(published).filter((name) => published[name].of),
  );
  const names = [...scenarios, ...targets, ...optimise].map(({ name }) => name);
  return [...textsIn(spec), ...names, ...Object.keys(groups), ...figures];
}

it("has Indonesian for every text of the bundled models and studies, and for no other", () => {
  const texts = [...MODEL_FILES.values(), ...STUDY_FILES.values()].flatMap(textsOf).filter((text) => text !== "R0");
  expect(new Set(Object.keys(INDONESIAN_TERMS))).toEqual(new Set([...texts, ...ENGINE_TERMS]));
});

it("keeps the figures of each text, with Indonesian marks", () => {
  const figuresIn = (text) => (text.match(/\d+([.,]\d+)*/g) ?? []).toSorted();
  const swapped = (text) => text.replace(/(?<=\d)[.,](?=\d)/g, (mark) => (mark === "." ? "," : "."));
  for (const [english, indonesian] of Object.entries(INDONESIAN_TERMS))
    expect(figuresIn(indonesian), english).toEqual(figuresIn(swapped(english)));
});
