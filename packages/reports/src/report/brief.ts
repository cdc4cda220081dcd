import { entry, type Locale, labelOf } from "@wabah/base";
import { type Block, type Column, noteOf, type Table } from "../blocks";
import type { Lineup } from "../lineup/entrants";
import { unfolded } from "../opening";
import { scenarioCell } from "../views/cells";
import { outcomeCell } from "../views/scenarios";
import { spreadText } from "../views/uncertainty";

const MOST = { sentences: 3, rows: 8, outcomes: 3 };

/** A first page for a reader with a minute: what was found, one chart, a few figures, and how sure they are. */
export function briefOf(lineup: Lineup, opening: readonly Block[], locale: Locale): Block[] {
  const { t } = locale;
  const blocks = unfolded(opening);
  const chart = blocks.find((block) => "spec" in block);
  const own = blocks.find((block) => block.kind === "table");
  const table = own ?? keyFigures(lineup, locale);
  const isVaried = !own && isDrawn(lineup) && lineup.entrants.some(({ summary }) => summary.vary.length > 0);
  const isUncertain = lineup.entrants.some(
    ({ scenario, summary }) => scenario.intervals || summary.forecast || summary.sensitivity,
  );
  const note = noteOf(
    table && table.rows.length > MOST.rows && t("The table goes on in the details."),
    table && isVaried && t("The table is over draws of the uncertain inputs, and not at their usual values."),
    !isUncertain && lineup.entrants.length > 0 && t("These figures have no range, as the study has no uncertainty."),
    t("A projection is only as good as its assumptions, which are listed at the end."),
  );
  const findings = findingsIn(blocks).slice(0, MOST.sentences);
  // With no chart between them, a finding about a later table would be read as this one's caption.
  const isLater = ([sentence]: Block[]): boolean => !!own && !chart && blocks.indexOf(sentence) > blocks.indexOf(own);
  const before = findings.filter((finding) => !isLater(finding)).flat();
  const caption = own && blocks[blocks.indexOf(own) - 1];
  return [
    ...before,
    chart,
    caption?.kind === "note" && !before.includes(caption) && caption,
    table && { ...table, rows: table.rows.slice(0, MOST.rows) },
    // Its note is about the figures, so a sentence that has none goes alone.
    ...findings.filter(isLater).flatMap((finding) => (hasFigure(finding[0]) ? finding : finding[0])),
    note,
  ].flatMap((block) => block || []);
}

function hasFigure(block: Block): boolean {
  return block.kind === "sentence" && /\d/.test(block.text.replace(/“.*?”/g, ""));
}

/** Each sentence with the note under it, which says how far to trust it. */
function findingsIn(blocks: readonly Block[]): Block[][] {
  return blocks.flatMap((block, index) => {
    const next = blocks[index + 1];
    return block.kind === "sentence" ? [next?.kind === "note" ? [block, next] : [block]] : [];
  });
}

/** The details need not repeat the first page's chart. A section that had nothing else goes with it. */
export function withoutChart(blocks: readonly Block[], brief: readonly Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (!("blocks" in block)) return "spec" in block && brief.includes(block) ? [] : block;
    const left = withoutChart(block.blocks, brief);
    return left.length > 0 ? { ...block, blocks: left } : [];
  });
}

function isDrawn({ entrants }: Lineup): boolean {
  return entrants.slice(0, MOST.rows + 1).every(({ scenario }) => scenario.intervals);
}

/** The first outcomes of each scenario: over the draws where there are any, and else against the baseline. */
function keyFigures(lineup: Lineup, locale: Locale): Table | undefined {
  const { t } = locale;
  const outcomes = lineup.outcomes.slice(0, MOST.outcomes);
  const entrants = lineup.entrants.slice(0, MOST.rows + 1);
  if (outcomes.length === 0) return undefined;
  const hasDraws = isDrawn(lineup);
  const columns = outcomes.map(
    (outcome): Column => ({
      title: labelOf(outcome),
      holds: "numbers",
      unit: hasDraws ? t("Median (95% interval)") : outcome.unit,
    }),
  );
  const rows: Table["rows"] = entrants.map((entrant, index) => [
    scenarioCell(entrant),
    ...outcomes.map((outcome) => {
      const drawn = hasDraws && entry(entrant.scenario.intervals ?? {}, outcome.name);
      return drawn
        ? spreadText(entrant.summary, outcome.name, drawn, locale)
        : outcomeCell(lineup, outcome, index, locale);
    }),
  ]);
  return { kind: "table", columns: [{ title: t("Scenario") }, ...columns], rows };
}
