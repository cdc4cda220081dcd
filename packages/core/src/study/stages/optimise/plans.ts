import { byName, message, orNull, spansOf, type Warning } from "@wabah/base";
import { printExpression } from "../../../language/expression/print";
import { asWritten } from "../../../language/expression/tree";
import { splitPick } from "../../../language/groups/groups";
import { areLevel, beats, bestOf, type Candidate } from "../../../methods/optimise/candidate";
import { reachOf } from "../../../methods/optimise/orders";
import { MATERIAL } from "../../../methods/optimise/shortlist";
import { namesOf } from "../../../model/model";
import { assign } from "../../../model/settings";
import type { Work } from "../../spine/work";
import { curveWork, type SolvedScenario, solveVariant } from "../scenarios/solve";
import { unfittedAnswerWarnings } from "../scenarios/unfitted";
import { baseOf, type Choice, type Goal, type GoalStudy, noiseOf, roundedAt } from "./goal";
import type { Optimum, Plan } from "./result";
import { knownRanks, ledgerIn } from "./search";
import { type Court, courtFor } from "./verdicts";

export interface Described {
  optimum: Omit<Optimum, "tried">;
  solved?: SolvedScenario;
  warnings: Warning[];
}

/** Solves each goal's best plan as a scenario, and finds out what else there is to say of it. */
export const planWork: Work<GoalStudy, Described> = {
  name: "plans",
  waits: true,
  solves: ({ goals }) => goals.length,
  spans: ({ goals }) => spansOf(goals.length, 1),
  compute(workshop, [index]) {
    const { study } = workshop;
    const [goal, choice] = [study.goals[index], study.choices?.[index] as Choice];
    const { best, runnersUp, agreeing, position } = choice;
    const court = courtFor(workshop, goal);
    const { isMet, plan } = planOf(study, goal, court, best);
    court.judge([roundedAt(goal, best.point)]);
    const zeroR0 = court.report().warnings.filter(({ code }) => code === "zero-r0");
    const asked = {
      ...describeGoal(study, goal),
      starts: goal.starts > 0 ? { count: goal.starts, agreeing } : undefined,
    };
    const { name, keeping = "" } = asked;
    if (position === undefined) {
      const nearest = best.loss < Infinity ? plan : undefined;
      return {
        optimum: { ...asked, set: null, outcomes: null, value: null, ties: [], runnersUp: [], nearest },
        warnings: [nearest ? message("no-plan", { name, keeping }) : message("no-plan/value", asked), ...zeroR0],
      };
    }
    const solved = solveVariant(study, position) as SolvedScenario;
    const optimum = {
      ...asked,
      ...plan,
      outcomes: solved.result.outcomes,
      scenario: solved.result.name,
      ties: tiesOf(goal, court, best),
      runnersUp: runnersUp.map((other) => planOf(study, goal, court, other).plan),
    };
    const missed = isMet || !goal.keeping ? [] : [message("plan-on-edge", { name, keeping })];
    const answer = roundedAt(goal, best.point).map((value, at) => [goal.inputs[at], value] as const);
    const unfitted = unfittedAnswerWarnings(study, name, [goal.objective, goal.keeping ?? []].flat(), answer);
    const sharing = sharingWarnings(study, goal, court, best);
    return { optimum, solved, warnings: [...zeroR0, ...missed, ...unfitted, ...sharing] };
  },
  trial: curveWork.trial,
};

type Asked = Pick<Optimum, "name" | "aim" | "objective" | "keeping" | "from" | "ranking" | "within" | "method">;

function describeGoal({ scenarios }: GoalStudy, goal: Goal): Asked {
  const { name, aim, objective, keeping, base, order, inputs, ranges, starts } = goal;
  return {
    name,
    aim,
    objective: printExpression(asWritten(objective)),
    keeping: keeping && printExpression(asWritten(keeping)),
    from: base === undefined ? undefined : scenarios[base].name,
    ranking: order,
    within: order === undefined ? byName(inputs, ranges) : undefined,
    method: starts > 0 ? "search" : "exhaustive",
  };
}

function planOf(study: GoalStudy, goal: Goal, court: Court, { point }: Candidate): { plan: Plan; isMet: boolean } {
  const values = roundedAt(goal, point);
  const { outcomes = [], verdict } = court.solve(values) ?? {};
  const names = namesOf(study.protocol.outcomes);
  const loss = verdict?.loss ?? Infinity;
  const plan = {
    set: setOf(study, goal, values),
    outcomes: byName(
      names,
      names.map((_, at) => orNull(outcomes[at] ?? Number.NaN)),
    ),
    value: orNull(goal.aim === "minimise" ? loss : -loss),
    order: goal.order === undefined ? undefined : point.map((member) => memberOf(goal, member)),
  };
  return { plan, isMet: verdict?.isMet ?? false };
}

/** With what the scenario that it builds on sets. All the members of one group are written as a list. */
function setOf(study: GoalStudy, goal: Goal, values: readonly number[]): Plan["set"] {
  const { model } = study.protocol;
  const { assignments } = baseOf(study, goal);
  const inherited = [...assign(model, study.settings, assignments)].filter(([name]) => assignments.has(name));
  const all = new Map([...inherited, ...values.map((value, i) => [goal.inputs[i], value] as const)]);
  return Object.fromEntries(
    [...all].map(([key, value]) => {
      const { name } = splitPick(key);
      const { by = [], members = [] } = model.groups.names.get(name) ?? {};
      const isWhole = by.length === 1 && members.every((member) => all.has(member));
      return isWhole ? [name, members.map((member) => all.get(member) as number)] : [key, value];
    }),
  );
}

/** "0-4" for `rank[0-4]`, and also for `rank[0-4, Mataram]` in the order of `rank[Mataram]`. */
function memberOf({ inputs }: Goal, member: number): string {
  const picks = inputs.map((input) => splitPick(input).picked);
  return picks[member].filter((pick, axis) => picks.some((other) => other[axis] !== pick)).join(", ");
}

function tiesOf(goal: Goal, court: Court, best: Candidate): string[] {
  const [ledger, noise, { point }] = [ledgerIn(court, goal), noiseOf(goal), best];
  if (goal.order !== undefined) {
    const tied = point.slice(reachOf(ledger, best, noise)).sort((a, b) => a - b);
    return tied.map((member) => memberOf(goal, member));
  }
  return goal.inputs.filter((_, i) =>
    ledger.judge([0, 0.3, 0.7, 1].map((share) => point.with(i, share))).every((other) => areLevel(other, best, noise)),
  );
}

/** Members of equal rank are served together, which no order does, and that can be better. */
function sharingWarnings(study: GoalStudy, goal: Goal, court: Court, best: Candidate): Warning[] {
  if (goal.order === undefined) return [];
  const shared = [goal.inputs.map(() => 1), ...knownRanks(study, goal)].filter(
    (ranks) => new Set(ranks).size < ranks.length,
  );
  const rival = bestOf(court.judge(shared).map((verdict, at) => ({ ...verdict, ranks: shared[at] })));
  if (!beats(rival, best, MATERIAL)) return [];
  const [value, against] = [rival, best].map(({ loss }) => (goal.aim === "minimise" ? loss : -loss));
  return [message("sharing-better", { name: goal.name, ranks: rival.ranks, value, against })];
}
