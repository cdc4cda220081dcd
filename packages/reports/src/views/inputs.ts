import { ENGLISH, toDigits } from "@wabah/base";
import { type Block, headed, noteOf, sectionOf, type TableCell } from "../blocks";
import { MOST_LINES } from "../chart";
import { departuresOf, hasSeveralPlaces } from "../lineup/compare";
import { type Input, inputsOf, originOf } from "../lineup/inputs";
import { formatInput } from "../words";
import { scenarioCell } from "./cells";
import type { ExportTable, View } from "./view";

/** A longer table, as between unrelated models, starts folded. */
const MOST_OPEN_ROWS = 30;
const DIGITS = 7;

const inputTable: ExportTable = {
  name: "inputs",
  label: ({ t }) => t("inputs"),
  header: ["run", "scenario", "kind", "name", "value"],
  *rows({ entrants }) {
    for (const entrant of entrants) {
      for (const { kind, name, value } of inputsOf(entrant, ENGLISH))
        if (value !== null) yield [entrant.run, entrant.scenario.name, kind, name, value];
    }
  },
};

/** For each scenario, only the inputs in which it departs from the baseline. */
export const inputView: View = {
  place: "appendix",
  ofLineup({ runs, entrants, inputs, baseline }, { locale, mostRows }) {
    const { t } = locale;
    // The many points of one sweep have their values in their names.
    const isGrid = runs.length === 1 && entrants.length > MOST_LINES && entrants[0].summary.sweep;
    if (entrants.length < 2 || isGrid) return [];
    const heading = ["what-differs-in-the-inputs", t("What differs in the inputs")] as const;
    // A result does not tell of every key, so only the same files vouch for the same inputs.
    const isOfOneSource =
      new Set(runs.map((run) => `${run.studyDocument} ${run.modelDocument} ${run.dataDocument}`)).size === 1;
    if (inputs.length === 0) {
      const note = isOfOneSource
        ? t("Nothing: these scenarios have the same inputs.")
        : t(
            "Nothing that is compared here. But the runs kept different files, so a finer setting, such as a weight or a column, may differ.",
          );
      return [sectionOf(...heading, noteOf(note))];
    }

    const rows = departuresOf(entrants.slice(0, mostRows), inputs, baseline).flatMap((departure) => {
      const entrant = entrants[departure.index];
      return headed(
        departure.wholeRun ? t("Every scenario of run {id}", { id: originOf(entrant) }) : scenarioCell(entrant),
        departure.inputs.map(({ kind, name, label, values }): TableCell[] => [
          { kind: "text", text: label, aside: kind === "parameter" && label !== name ? name : undefined },
          ...shortened([values[departure.index], values[baseline]]).map((value) => formatInput(value, locale)),
        ]),
      );
    });
    const table: Block = {
      kind: "table",
      columns: [
        { title: t("Scenario") },
        { title: t("Input"), holds: "prose" },
        { title: t("Value") },
        { title: t("In the baseline"), isAside: true },
      ],
      rows,
    };
    const name = entrants[baseline].label;
    const section = sectionOf(
      ...heading,
      noteOf(
        isOfOneSource
          ? t("Each scenario against “{name}”. Its other inputs are the same.", { name })
          : t(
              "Each scenario against “{name}”. The runs kept different files, so a finer setting, such as a weight or a column, may differ too.",
              { name },
            ),
      ),
      rows.length <= MOST_OPEN_ROWS
        ? table
        : { kind: "folded", title: t("{count} differences", { count: rows.length }), blocks: [table] },
    );
    // Between runs it is the first thing to check. Within one, the scenarios' names mostly say it, and places differ in
    // all.
    return [runs.length === 1 || hasSeveralPlaces(entrants) ? { ...section, manner: "folded" } : section];
  },
  tables: [inputTable],
};

/** Fitted values have digits that mean nothing. They stay only where nothing else tells the two apart. */
function shortened(pair: Input["value"][]): Input["value"][] {
  const short = pair.map((value) =>
    typeof value === "number" && !Number.isInteger(value) ? toDigits(value, DIGITS) : value,
  );
  return short[0] === short[1] ? pair : short;
}
