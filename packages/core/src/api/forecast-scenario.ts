import { parseDocument, visit } from "yaml";
import type { StudySpec } from "../study/study";

type Scenario = NonNullable<StudySpec["scenarios"]>[number];

const NAME = "with vaccination";
const DRAWS = 400;

/**
 * The keys that give a forecast on the bundled model a scenario: its baseline, with `percent` more of the unprotected
 * vaccinated each week from the end of the data. It takes the place of one that was added before.
 */
export function vaccinationKeys(
  percent: number,
  { scenarios, uncertainty }: Pick<StudySpec, "scenarios" | "uncertainty"> = {},
): Pick<StudySpec, "scenarios" | "uncertainty"> {
  const [baseline = { name: "as now" }, ...others]: Scenario[] = scenarios ?? [];
  const added = {
    name: baseline.name === NAME ? "with more vaccination" : NAME,
    set: baseline.set,
    changes: [...(baseline.changes ?? []), { day: "last", set: { nu: `nu + ${percent} / 100 / 7` } }],
  };
  return {
    scenarios: [baseline, added, ...others.filter(({ name }) => name !== added.name)],
    uncertainty: uncertainty ?? { samples: DRAWS },
  };
}

/** A study's text with some of its keys replaced. The others keep their order and their comments. */
export function withStudyKeys(text: string, keysFor: (spec: StudySpec) => Partial<StudySpec>): string {
  const document = parseDocument(text, { schema: "core", stringKeys: true });
  const keys = Object.entries(keysFor(document.toJS()));
  // An alias could lose its anchor with the value that is replaced.
  visit(document, { Alias: (_, alias) => document.createNode(alias.toJS(document)) });
  for (const [key, value] of keys) document.set(key, document.createNode(value, { aliasDuplicateObjects: false }));
  return document.toString({ lineWidth: 0 });
}
