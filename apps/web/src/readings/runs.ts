import type { Locale, Warning } from "@wabah/base";
import {
  correctionsOf,
  entrantsOf,
  isShown,
  type LinesChart,
  type Lineup,
  lineUp,
  openingChart,
  withHeadline,
} from "@wabah/reports";
import { MOST_LINES } from "@wabah/reports/chart";
import { type FinishedRun, findPlace, findRun, hasResult, listRuns, type Run, type RunFilter } from "@wabah/store";
import { archive } from "../server/archive";
import { type Query, single } from "../server/query";
import { type Shown, shown } from "./shown";

export function run(
  { id, query }: { id: string; query: Query },
  locale: Locale,
): { run?: Run; result?: Shown & { warnings: Warning[] } } {
  const found = runOrPlace(id, single(query, "place"));
  if (!hasResult(found)) return { run: found };
  const lineup = lineupOf(found, locale);
  const warnings = [...correctionsOf(archive(), found), ...found.findings.summary.warnings];
  return { run: abridged(found), result: { ...shown(lineup, query, locale, true), warnings } };
}

function runOrPlace(id: string, name: string | undefined): Run | undefined {
  const whole = findRun(archive(), id);
  if (name === undefined || !hasResult(whole)) return whole;
  const place = findPlace(archive(), whole, name);
  return place && withHeadline(place);
}

export function newestResult(filter: RunFilter): FinishedRun | undefined {
  const found = newestWhole(filter);
  return found && abridged(found);
}

/** One place of a schedule's newest result: the one that is named if it has a result, or else the first that has. */
export function newestPlace({ schedule, place }: { schedule: number; place?: string }): FinishedRun | undefined {
  const whole = newestWhole({ schedule });
  const first = whole?.findings.summary.each?.places.find(({ error }) => !error);
  if (!whole || !first) return undefined;
  const named = place === undefined ? undefined : findPlace(archive(), whole, place);
  const found = hasResult(named) ? named : findPlace(archive(), whole, first.name);
  return hasResult(found) ? abridged(found) : undefined;
}

export function newestWithChart(filter: RunFilter, locale: Locale): (FinishedRun & { chart?: LinesChart }) | undefined {
  const found = newestWhole(filter);
  return found && { ...abridged(found), chart: openingChart(archive(), lineupOf(found, locale), locale) };
}

function lineupOf(run: FinishedRun, locale: Locale): Lineup {
  return lineUp([run], entrantsOf([run], locale).filter(isShown), {}, locale);
}

function newestWhole(filter: RunFilter): FinishedRun | undefined {
  const [entry] = listRuns(archive(), { ...filter, status: ["succeeded"], limit: 1 });
  const found = entry && findRun(archive(), entry.id);
  return hasResult(found) ? found : undefined;
}

/** With only its first scenarios, of which a sweep may have 100,000. */
function abridged(whole: FinishedRun): FinishedRun {
  return { ...whole, findings: { ...whole.findings, scenarios: whole.findings.scenarios.slice(0, MOST_LINES) } };
}
