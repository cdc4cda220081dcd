/**
 * Scores the library's `forecast`, with its default settings, on public counts that are kept outside the repository.
 *
 *   WABAH_CORPUS=FOLDER npm run check:forecasts -- [--every N] [SET...]
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { parseTable, type ReadingOptions } from "../../packages/core/src";
import { hubTrials } from "./hubs";
import { type Counts, type Plan, rollingTrials } from "./rolling";
import { summaryOf, type Trial } from "./tally";

const corpus = process.env.WABAH_CORPUS;
if (!corpus) throw new Error("Set WABAH_CORPUS to the folder that has the public counts.");
const { values: flags, positionals } = parseArgs({ options: { every: { type: "string" } }, allowPositionals: true });
const every = Number(flags.every ?? 1);

/** The forecasts hardly depend on the population, which these tables do not give. */
const ANY_POPULATION = 1e8;

/** Each column that `by` spreads out. */
async function seriesIn(file: string, column: string, options: ReadingOptions): Promise<[string, Counts][]> {
  const { dates, columns } = await parseTable(readFileSync(join(`${corpus}`, "data", file)), options, file);
  return Object.entries(columns)
    .filter(([name]) => name.startsWith(column))
    .map(([name, all]) => {
      const [from, to] = [all.findIndex((value) => value !== null), all.findLastIndex((value) => value !== null) + 1];
      return [name, { dates: dates.slice(from, to), values: all.slice(from, to), population: ANY_POPULATION }];
    });
}

function meanOf({ values }: Counts): number {
  const present = values.filter((value) => value !== null);
  return present.reduce((total, value) => total + value, 0) / present.length;
}

function withMean(series: readonly [string, Counts][], least: number, below = Infinity): [string, Counts][] {
  return series.filter(([, counts]) => meanOf(counts) >= least && meanOf(counts) < below);
}

const trialsOf = (series: readonly [string, Counts][], plan: Plan): Trial[] =>
  series.flatMap(([, counts]) => rollingTrials(counts, plan));

const dengue = (T_res: string): Promise<[string, Counts][]> =>
  seriesIn("surveillance/opendengue.zip", "dengue_total", { where: { T_res }, by: "adm_0_name", sum: true });

const SETS: Record<string, () => Promise<Iterable<[string, Trial[]]>>> = {
  europe: async () => hubTrials(join(corpus, "forecasts"), "europe", every),
  flusight: async () => hubTrials(join(corpus, "forecasts"), "flusight", every),
  async provinces() {
    const totals = await seriesIn("provinces_wide_confirmed.csv", "", { by: "Province" });
    const weekly = totals.map(([name, { dates, values, population }]): [string, Counts] => {
      const ends = [...dates.keys()].filter((row) => row > 0 && row % 7 === 0);
      return [
        name,
        {
          dates: ends.map((row) => dates[row]),
          values: ends.map((row) => Number(values[row]) - Number(values[row - 7])),
          population,
        },
      ];
    });
    return [["Indonesia's provinces", trialsOf(weekly, { horizon: 4, first: 12, every })]];
  },
  async monthly() {
    const both = (await dengue("Month")).filter(([name]) => /INDONESIA|THAILAND/.test(name));
    return [["monthly dengue", trialsOf(both, { horizon: 3, first: 36, every })]];
  },
  async weekly() {
    const long = (await dengue("Week")).filter(
      ([, { values }]) => values.filter((value) => value !== null).length >= 150,
    );
    const plan = { horizon: 4, first: 52, every: 9 * every };
    return [
      ["weekly dengue", trialsOf(withMean(long, 100), plan)],
      ["weekly dengue, 1 to 15 a week", trialsOf(withMean(long, 1, 15), plan)],
    ];
  },
  async clinic() {
    const diseases = await seriesIn("surveillance/skdr_puskesmas.xlsx", "Jumlah Kasus", {
      sheet: "2024",
      by: "Nama Penyakit",
      sum: true,
    });
    return [["a puskesmas", trialsOf(withMean(diseases, 1), { horizon: 4, first: 12, every })]];
  },
};

const rows = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(SETS)) {
  for (const [set, trials] of await SETS[name]()) rows.push(summaryOf(set, trials));
}
console.table(rows);
