import { complaint, LIMITS } from "@wabah/base";
import type { SampleReport } from "../../../batch/report";
import { jsonBytes, type Stage } from "../../spine/stage";
import type { PartsOf } from "../../spine/work";
import type { SolvedVariant } from "../scenarios/result";
import { scenarioWarnings } from "../scenarios/stage";
import { warnOfUnfeltSearch } from "../scenarios/unfelt";
import { chartedVariants, storedPoints } from "../scenarios/variants";
import { checkGoals, goalKeys } from "./check";
import { choose } from "./choose";
import { baseOf, type GoalStudy } from "./goal";
import { planWork } from "./plans";
import type { GoalSummary, Optimum } from "./result";
import { goalWork } from "./search";

/** The best plan and its runners-up. */
const PLANS_EACH = 4;

/** Finds the best order of a ranking, or the best values within ranges. Later stages take each as one more scenario. */
export const optimiseStage: Stage<typeof goalKeys, GoalStudy, GoalSummary, SolvedVariant> = {
  name: "optimise",
  keys: goalKeys,
  check: (checker, { optimise }, study) => ({ goals: checkGoals(checker, optimise ?? [], study) }),
  moves: ({ goals }) =>
    goals.flatMap(({ inputs, order }, index) =>
      inputs.map((name) => [name, ["optimise", index, order === undefined ? "adjust" : "order"]] as const),
    ),
  settle(checker, study) {
    const { goals, sweep, scenarios, estimates, forecasting } = study;
    if (goals.length === 0) return;
    if (sweep.length > 0) checker.refuse({ path: ["optimise"], ...complaint("conflict/optimise-sweep") });
    const moving = [
      ...estimates.flatMap(({ of, from }) => (from === undefined ? [] : of)),
      ...(forecasting?.drifting ?? []),
    ];
    for (const [index, goal] of goals.entries()) {
      warnOfUnfeltSearch(checker, study.protocol.model, baseOf(study, goal), goal.inputs);
      const name = goal.inputs.find((input) => moving.includes(input));
      if (name) checker.report({ path: ["optimise", index], ...complaint("conflict/optimise-moving", { name }) });
    }
    const limit = LIMITS.storedPoints;
    if (storedPoints(study) * (1 + goals.length / scenarios.length) > limit)
      checker.refuse({ path: ["step"], ...complaint("limit/stored-points", { limit }) });
  },
  summaryBytes: ({ goals, protocol }) => PLANS_EACH * goals.length * jsonBytes(protocol.outcomes, 1),
  work: [goalWork, planWork],
  carry: (study, parts) => choose(study, parts(goalWork)),
  conclude(study, parts) {
    if (study.goals.length === 0) return { summary: {} };
    const described = parts(planWork);
    const solved = described.flatMap((one) => one.solved ?? []);
    const scenarios: SolvedVariant[] = [];
    for (const { index, result } of solved) scenarios[index] = result;
    return {
      summary: { optima: optimaOf(parts), charted: chartedVariants(study) },
      scenarios,
      curves: new Map(solved.map(({ index, curves }) => [index, curves])),
      samples: { optimise: parts(goalWork).map(({ report }) => ({ report: withoutZeroR0(report) })) },
      warnings: [...described.flatMap(({ warnings }) => warnings), ...scenarioWarnings(solved, study.scenarios.length)],
    };
  },
};

/** A search tries the ends of its ranges, where R0 may well be 0. That is said only of the plan that it finds. */
function withoutZeroR0(report: SampleReport): SampleReport {
  return { ...report, warnings: report.warnings.filter(({ code }) => code !== "zero-r0") };
}

export function optimaOf(parts: PartsOf<GoalStudy>): Optimum[] {
  return parts(planWork).map(({ optimum }, index) => ({
    ...optimum,
    tried: parts(goalWork).reduce((total, { goal, report }) => total + (goal === index ? report.solves : 0), 0),
  }));
}
