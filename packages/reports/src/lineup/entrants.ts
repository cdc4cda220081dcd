import { ENGLISH, type Locale, listOf, message, refusal, type Warning } from "@wabah/base";
import type { FinishedRun } from "@wabah/store";
import { MOST_LINES, type Stroke, strokeOf } from "../chart";
import { summaryIn } from "../words";
import { type Comparison, compareScenarios } from "./compare";
import { type Contender, runTag } from "./inputs";

/** One scenario of a stored run, as charts and tables show it. */
export interface Entrant extends Contender {
  /** "3.1" is the second scenario of run 3, and "3-2.1" that of the second of its places in the lineup. */
  key: string;
  label: string;
  stroke: Stroke;
  result: number;
  position: number;
}

/** Scenarios by their keys. With none picked they all are, and the first is the baseline. */
export interface Choice {
  pick?: readonly string[];
  baseline?: string;
}

export interface Lineup extends Comparison {
  runs: readonly FinishedRun[];
  entrants: Entrant[];
  baseline: number;
  /** How many scenarios there are, where `entrants` are only the first of them. */
  whole: number;
}

export function entrantsOf(runs: readonly FinishedRun[], locale: Locale): Entrant[] {
  return runs.flatMap(({ id, place, result, engine, seed, findings }, runIndex) => {
    const earlier = runs.slice(0, runIndex).filter((run) => run.id === id && run.place !== place).length;
    const summary = summaryIn(findings.summary, locale);
    return findings.scenarios.map((scenario, position) => {
      const name = locale.term(scenario.name);
      return {
        key: `${earlier > 0 ? `${id}-${earlier + 1}` : id}.${position}`,
        label: runs.length > 1 ? locale.t("{name} (run {id})", { name, id: runTag(id, place) }) : name,
        stroke: strokeOf(Math.max(0, summary.sweep ? summary.charted.indexOf(position) : position), runIndex),
        run: id,
        place,
        result,
        position,
        engine,
        seed,
        scenarioCount: findings.scenarios.length,
        summary,
        scenario,
      };
    });
  });
}

/** A large sweep is shown whole by its own chart, and elsewhere by the points that have curves. */
export function isShown({ summary, position }: Entrant): boolean {
  return !summary.sweep || summary.charted.length === 0 || summary.charted.slice(0, MOST_LINES).includes(position);
}

export function lineUp(
  runs: readonly FinishedRun[],
  entrants: readonly Entrant[],
  { pick = [], baseline }: Choice,
  locale: Locale,
): Lineup {
  const chosen = entrants.filter(({ key }) => pick.includes(key));
  const picked = chosen.length > 0 ? chosen : [...entrants];
  const index = Math.max(
    0,
    picked.findIndex(({ key }) => key === baseline),
  );
  return { runs, entrants: picked, baseline: index, whole: picked.length, ...compareScenarios(picked, index, locale) };
}

/** A page passes over a key that has gone stale. A command or a program is told of it. */
export function checkChoice(entrants: readonly Entrant[], { pick = [], baseline }: Choice): void {
  const unknown = [...pick, baseline].find(
    (key) => key !== undefined && !entrants.some((entrant) => entrant.key === key),
  );
  if (unknown !== undefined) throw refusal("not-found/scenario", { key: unknown, example: entrants[0].key });
  if (baseline !== undefined && pick.length > 0 && !pick.includes(baseline))
    throw refusal("wrong-value/baseline", { key: baseline });
}

/** A run with `each` has its scenarios in its places, so it is one of those that is compared. */
export function refusePlaces(runs: readonly FinishedRun[]): void {
  for (const { id, findings } of runs) {
    const { each } = findings.summary;
    if (each)
      throw refusal("wrong-value/compared-places", {
        id,
        column: each.column,
        example: `${id}:${each.places[0].name}`,
      });
  }
}

/** The comparison that the command and the API give. */
export function checkedLineup(runs: readonly FinishedRun[], choice: Choice, locale = ENGLISH): Lineup {
  refusePlaces(runs);
  const entrants = entrantsOf(runs, locale);
  checkChoice(entrants, choice);
  return lineUp(runs, entrants, choice, locale);
}

export function isOf(
  { id, place }: Pick<FinishedRun, "id" | "place">,
  entrant: Pick<Entrant, "run" | "place">,
): boolean {
  return entrant.run === id && entrant.place === place;
}

/** One run's share of a lineup, whose differences are still from the baseline of the whole. */
export function partOf(lineup: Lineup, run: FinishedRun): Lineup {
  const own = <T>(values: readonly T[]): T[] => values.filter((_, index) => isOf(run, lineup.entrants[index]));
  return {
    ...lineup,
    runs: [run],
    entrants: own(lineup.entrants),
    outcomes: lineup.outcomes.map((row) => ({ ...row, values: own(row.values), differences: own(row.differences) })),
    inputs: lineup.inputs.map((row) => ({ ...row, values: own(row.values) })),
  };
}

/** Each run that has a scenario in the lineup, with its first. */
export function leadersOf({ runs, entrants }: Lineup): { run: FinishedRun; entrant: Entrant }[] {
  return runs.flatMap((run) => {
    const entrant = entrants.find((one) => isOf(run, one));
    return entrant ? [{ run, entrant }] : [];
  });
}

/** The tables that a run read, and which of their rows: "dbd.csv (Mataram)". A later version of a table is the same source. */
function sourceOf({ place, findings }: FinishedRun): string[] {
  const { data } = findings.summary;
  if (!data) return [];
  const names = [...new Set(data.origins.map(({ name }) => name))].join(", ");
  const picked = [...new Set([...(data.where ?? []), place ?? []].flat())].sort().join(", ");
  return [picked ? `${names} (${picked})` : names];
}

/** Each run's own warnings, and what makes the runs unlike. */
export function cautionsOf(runs: readonly FinishedRun[]): Warning[] {
  const differ = (valuesIn: (run: FinishedRun) => unknown): boolean => new Set(runs.flatMap(valuesIn)).size > 1;
  const arePlaces = differ(({ place }) => place?.toLowerCase() ?? []);
  const areSources = !arePlaces && differ((run) => sourceOf(run).map((source) => source.toLowerCase()));
  return [
    ...(differ(({ model }) => model) ? [message("unlike/models")] : []),
    ...(arePlaces ? [message("unlike/places")] : []),
    ...(areSources ? [message("unlike/data", { sources: listOf(new Set(runs.flatMap(sourceOf)), 5) })] : []),
    ...(differ(({ findings }) => findings.summary.start ?? []) ? [message("unlike/starts")] : []),
    ...(differ(({ findings }) => findings.summary.days) ? [message("unlike/spans")] : []),
    ...runs.flatMap(({ id, place, findings }) =>
      findings.summary.warnings.map((warning) =>
        runs.length > 1
          ? {
              ...message("about/run", { id: place === undefined ? id : runTag(id, place), warning }),
              code: warning.code,
            }
          : warning,
      ),
    ),
  ];
}
