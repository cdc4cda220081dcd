import { toDigits } from "@wabah/base";
import { type Expr, numeral } from "../../../language/expression/tree";
import type { Candidate } from "../../../methods/optimise/candidate";
import { ranksOf } from "../../../methods/optimise/orders";
import type { Protocol } from "../../../simulation/protocol";
import type { Scenario, ScenarioStudy } from "../scenarios/variants";

/** One entry of `optimise`. */
export interface Goal {
  name: string;
  aim: "minimise" | "maximise";
  objective: Expr;
  keeping?: Expr;
  /** The position of the scenario that it builds on. Without one it builds on the study's own values and changes. */
  base?: number;
  /** The parameters and initial values that a plan sets. */
  inputs: readonly string[];
  /** The ranking whose members they are, as it was written. */
  order?: string;
  /** Without a ranking, the range of each. */
  ranges: readonly (readonly [low: number, high: number])[];
  /** The number of searches, or 0 to try every order. */
  starts: number;
  /** For the search. The plans that it finds are solved with the study's own. */
  tolerances: Pick<Protocol, "rtol" | "atol">;
}

/** What the searches for one goal found. */
export interface Choice {
  /** The best plan or, if none meets the condition, the nearest. */
  best: Candidate;
  runnersUp: Candidate[];
  /** The points that the best is tried against in the draws. */
  rivals: Candidate["point"][];
  /** How many starts came to the best plan, or to one as good. */
  agreeing: number;
  /** The position of the best plan among the scenarios. */
  position?: number;
}

export interface GoalStudy extends ScenarioStudy {
  goals: readonly Goal[];
  /** Present once the searches have been run, and the best plans follow the study's own scenarios. */
  choices?: readonly Choice[];
}

const DIGITS = 7;

/** The share of an outcome that the solver's error may come to. Plans that are closer than this tie. */
export function noiseOf({ tolerances }: Goal): number {
  return Math.min(1e-4, Math.max(1e-10, 100 * tolerances.rtol));
}

/** The value of each input at a point of the search. */
export function valuesAt({ order, ranges }: Goal, point: readonly number[]): number[] {
  if (order !== undefined) return ranksOf(point);
  return ranges.map(([low, high], i) => (point[i] === 1 ? high : low + point[i] * (high - low)));
}

/** The same, with no more digits than a search can settle. These are the plan. */
export function roundedAt(goal: Goal, point: readonly number[]): number[] {
  return valuesAt(goal, point).map((value, i) => {
    if (goal.order !== undefined || goal.ranges[i].includes(value)) return value;
    const [low, high] = goal.ranges[i];
    const digits = DIGITS + Math.max(0, Math.ceil(Math.log10(Math.abs(value) / (high - low))));
    return Math.min(high, Math.max(low, toDigits(value, Math.min(digits, 17))));
  });
}

export function baseOf(
  { scenarios, changes }: ScenarioStudy,
  { base }: Goal,
): Pick<Scenario, "assignments" | "changes"> {
  return base === undefined ? { assignments: new Map(), changes } : scenarios[base];
}

export function planAt(study: ScenarioStudy, goal: Goal, point: readonly number[], name: string): Scenario {
  const { assignments, changes } = baseOf(study, goal);
  const own = roundedAt(goal, point).map((value, i) => [goal.inputs[i], numeral(value)] as const);
  return { name, assignments: new Map([...assignments, ...own]), changes, published: [] };
}
