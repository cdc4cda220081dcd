import { labelOf } from "@wabah/base";
import { type Column, headed, noteOf, sectionOf, type TableCell } from "../blocks";
import { scenarioCell } from "./cells";
import type { View } from "./view";

/** A paper's figures beside the computed ones. */
export const publishedView: View = {
  place: "appendix",
  ofLineup({ entrants }, { locale }) {
    const { t, term, number, exact } = locale;
    const figures = entrants.flatMap(({ scenario }) => Object.values(scenario.published));
    if (figures.length === 0) return [];
    const note = t("{part} of {whole} published figures agree, within the margin to which each was printed or read.", {
      part: figures.filter(({ agrees }) => agrees).length,
      whole: figures.length,
    });
    const columns: Column[] = [
      { title: t("Scenario") },
      { title: t("Figure") },
      { title: t("Published"), holds: "numbers" },
      { title: t("Computed"), holds: "numbers" },
      { title: t("Verdict") },
      { title: t("Note"), holds: "notes", isAside: true },
    ];
    const rows = entrants.flatMap((entrant) =>
      headed(
        scenarioCell(entrant),
        Object.entries(entrant.scenario.published).map(([name, figure]): TableCell[] => {
          const { value, within, computed, agrees } = figure;
          const size = Math.abs(value);
          return [
            labelOf(entrant.summary.outcomes.find((outcome) => outcome.name === name) ?? { name: term(name) }),
            { kind: "text", text: size >= 1e6 ? number(value, 9) : exact(value), remark: `± ${number(within)}` },
            size >= 100 ? { kind: "number", value: computed, isFine: true } : number(computed, 6),
            { kind: "verdict", text: agrees ? t("agrees") : t("differs"), isGood: agrees },
            term(figure.note ?? ""),
          ];
        }),
      ),
    );
    const section = sectionOf("published-against-computed", t("Published against computed"), noteOf(note), {
      kind: "table",
      columns,
      rows,
    });
    return [figures.every(({ agrees }) => agrees) ? { ...section, manner: "folded" } : section];
  },
};
