import { type IndexSpan, range, spansOf } from "@wabah/base";
import { mergeReports, type SampleReport } from "../../../batch/report";
import { type Candidate, type Ledger, ledgerOf } from "../../../methods/optimise/candidate";
import { descend, orderAt, orderCount, orderOf, startingOrder } from "../../../methods/optimise/orders";
import { shortlistOf } from "../../../methods/optimise/shortlist";
import { fallbacksOf, probeCount, probesOf, refine, startingPoints } from "../../../methods/optimise/values";
import { assign } from "../../../model/settings";
import { namedValues } from "../../../model/values";
import type { Work } from "../../spine/work";
import type { Workshop } from "../../spine/workshop";
import { baselineTrial } from "../scenarios/batches";
import { type Goal, type GoalStudy, noiseOf, roundedAt, valuesAt } from "./goal";
import { type Court, courtFor } from "./verdicts";

/** What one start, or one stretch of all the orders, found for the goal at a position. */
export interface Found {
  goal: number;
  /** From the best. */
  shortlist: Candidate[];
  report: SampleReport;
}

const ORDERS_PER_CHUNK = 360;

/** For each chunk, its goal and a span of that goal's starts or orders. */
function tasksOf({ goals }: GoalStudy): (readonly [goal: number, span: IndexSpan])[] {
  return goals.flatMap(({ starts, inputs }, goal) => {
    const spans = starts > 0 ? spansOf(starts, 1) : spansOf(orderCount(inputs.length), ORDERS_PER_CHUNK);
    return spans.map((span) => [goal, span] as const);
  });
}

/** Exact for every order, and about right for a search. */
function solvesFor({ starts, order, inputs: { length } }: Goal): number {
  if (starts === 0) return orderCount(length);
  return order === undefined ? probeCount(length) + 150 * length * starts : 2 * length ** 2 * starts;
}

export const goalWork: Work<GoalStudy, Found> = {
  name: "optimise",
  solves: ({ goals }) => goals.reduce((total, goal) => total + solvesFor(goal), 0),
  spans: (study) => spansOf(tasksOf(study).length, 1),
  compute(workshop, [index]) {
    const { study, kept } = workshop;
    const [position, [from, to]] = kept(tasksOf, () => tasksOf(study))[index];
    const goal = study.goals[position];
    if (goal.order === undefined) return { goal: position, ...searchValues(workshop, goal, from) };
    const court = courtFor(workshop, goal);
    const [ledger, size] = [ledgerIn(court, goal), goal.inputs.length];
    if (goal.starts === 0) ledger.judge(range(to - from).map((offset) => orderAt(size, from + offset)));
    else
      descend(
        ledger,
        startingOrder(ledger, size, knownRanks(study, goal).map(orderOf), from, study.seed),
        noiseOf(goal),
      );
    return { goal: position, shortlist: shortlistOf(ledger.ranked()), report: court.report() };
  },
  trial: baselineTrial,
};

export function ledgerIn(court: Court, goal: Goal): Ledger {
  return ledgerOf((points) => court.judge(points.map((point) => valuesAt(goal, point))));
}

const MOST_KNOWN = 32;

/** The values that the study and its scenarios give to a goal's inputs. No search may do worse than their orders. */
export function knownRanks({ protocol: { model }, settings, scenarios }: GoalStudy, { inputs }: Goal): number[][] {
  const own = scenarios.filter(({ assignments }) => inputs.some((name) => assignments.has(name))).slice(0, MOST_KNOWN);
  return [...own.map(({ assignments }) => assign(model, settings, assignments)), settings].map((given) => {
    const values = namedValues(model, given);
    return inputs.map((name) => values.get(name) as number);
  });
}

/** Every start works from the same probes, and the first reports on them. */
function searchValues(workshop: Workshop<GoalStudy>, goal: Goal, start: number): Omit<Found, "goal"> {
  const { study, kept } = workshop;
  const probed = kept(goal.ranges, () => {
    const court = courtFor(workshop, goal);
    const known = knownRanks(study, goal)
      .map((values) => goal.ranges.map(([low, high], i) => (values[i] - low) / (high - low)))
      .filter((point) => point.every((share) => share >= 0 && share <= 1));
    const probes = ledgerIn(court, goal).judge([...known, ...probesOf(goal.inputs.length, study.seed)]);
    return { points: startingPoints(probes), report: court.report() };
  });
  const court = courtFor(workshop, goal);
  const ledger = ledgerIn(court, goal);
  refine(ledger, probed.points[start].point, noiseOf(goal));
  const ranked = ledger.ranked();
  // The plan as it is printed must meet the condition when it is run as a scenario.
  const holds = ({ point }: Candidate): boolean => court.solve(roundedAt(goal, point))?.verdict.isMet ?? false;
  const best = (goal.keeping && fallbacksOf(ranked).find(holds)) ?? ranked[0];
  return { shortlist: [best], report: mergeReports([...(start === 0 ? [probed.report] : []), court.report()]) };
}
