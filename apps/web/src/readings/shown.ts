import type { Locale } from "@wabah/base";
import { blocksOf, type Curves, curvesOf, filledTables, type Lineup, placeFindings } from "@wabah/reports";
import { MOST_LINES } from "@wabah/reports/chart";
import { type PackedSpec, packed } from "../chart/packing";
import { archive } from "../server/archive";
import { type Query, single } from "../server/query";

const MOST_ROWS = 100;

export interface Shown extends ReturnType<typeof blocksOf> {
  /** Packed before it leaves the thread that reads it, since arrays of numbers are copied faster than objects. */
  curves?: Omit<Curves, "chart"> & { chart: PackedSpec };
  /** Those that can be downloaded. */
  tables: ReturnType<typeof filledTables>;
}

/** What a page shows of some scenarios, to a reader whose choices are in its address. */
export function shown(lineup: Lineup, query: Query, locale: Locale, eachRun: boolean): Shown {
  const chosen = (name: string): string | undefined => single(query, name);
  const [series, from, to, scale, align] = ["series", "from", "to", "scale", "align"].map(chosen);
  const options = {
    series,
    split: chosen("split"),
    scenario: chosen("scenario"),
    from,
    to,
    log: scale === "log",
    byDay: align === "day",
  };
  const curves = curvesOf(archive(), lineup.entrants, options, locale);
  const findingsOf = placeFindings(archive(), lineup.runs);
  return {
    ...blocksOf(lineup, { locale, chosen, findingsOf, mostRows: MOST_ROWS, mostGroups: MOST_LINES }, eachRun),
    curves: curves && { ...curves, chart: { ...curves.chart, lines: curves.chart.lines.map(packed) } },
    tables: filledTables(archive(), lineup, locale),
  };
}
