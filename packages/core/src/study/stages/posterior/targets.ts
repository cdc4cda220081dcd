import { range, spansOf } from "@wabah/base";
import { named } from "../../../language/expression/tree";
import { summaryOf } from "../../../methods/probability/summary";
import { assign } from "../../../model/settings";
import { namedValues } from "../../../model/values";
import type { PartsOf, Work } from "../../spine/work";
import { workshopFor } from "../../spine/workshop";
import { baselineTrial, rowSolver } from "../scenarios/batches";
import { seeking } from "../scenarios/seeking";
import { type Target, type TargetResult, type TargetStudy, targetsFound } from "../targets/search";
import type { VariedStudy } from "../vary/inputs";
import { posteriorDrawer } from "./draws";
import { type Judge, nearestMet, USUAL_TRIALS } from "./nearest";

export type Targeted = VariedStudy & TargetStudy & { found?: readonly TargetResult[] };

interface Needs {
  target: number;
  /** For each draw, the value that it needs, or NaN if none in the range will do. */
  values: number[];
  /** The draws in which the value that was found for the best fit meets the condition. */
  held: number;
}

const MOST_DRAWS = 1024;
const DRAWS_PER_CHUNK = 256;
/** A parameter that holds the value on trial. No expression can spell its name. */
const TRIED = "@tried";

function drawCount({ fit, uncertainty }: Targeted): number {
  return fit?.samples ? Math.min(uncertainty, MOST_DRAWS) : 0;
}

function judgeFor(study: Targeted, { adjust, until }: Target, draws: readonly Map<string, number>[]): Judge {
  const { model } = study.protocol;
  const [baseline] = study.scenarios;
  const protocol = {
    ...seeking(study.protocol, [{ name: "the target", expr: until }]),
    model: { ...model, parameters: [...model.parameters, { name: TRIED, value: 0 }] },
  };
  const scenario = { ...baseline, assignments: new Map([...baseline.assignments, [adjust, named(TRIED)]]) };
  const solve = rowSolver(workshopFor({ ...study, protocol }), scenario, [...draws[0].keys(), TRIED]);
  return (trials) => {
    const solved = solve(Float64Array.from(trials.flatMap(([draw, value]) => [...draws[draw].values(), value])));
    return trials.map((_, at) => Math.abs(solved.outcomes[(at + 1) * protocol.outcomes.length - 1]) > 0);
  };
}

/** Searches again in each draw, outward from the baseline's value. */
export const needWork: Work<Targeted, Needs> = {
  name: "target-draws",
  solves: (study) => study.targets.length * drawCount(study) * USUAL_TRIALS,
  spans: (study) => study.targets.flatMap((_, at) => spansOf(drawCount(study), DRAWS_PER_CHUNK, at * MOST_DRAWS)),
  waits: true,
  compute({ study }, [from, to]) {
    const target = Math.floor(from / MOST_DRAWS);
    const { adjust, within } = study.targets[target];
    const { model } = study.protocol;
    const draw = posteriorDrawer(study, study.posterior as Map<string, Float64Array>);
    const draws = range(to - from).map((offset) => {
      const { varied, estimated } = draw((from % MOST_DRAWS) + offset);
      return new Map([...Object.entries(estimated), ...study.vary.map(({ name }, i) => [name, varied[i]] as const)]);
    });
    const areMet = judgeFor(study, study.targets[target], draws);

    const origins = draws.map((drawn) => {
      const settings = assign(model, new Map([...study.settings, ...drawn]), study.scenarios[0].assignments);
      return namedValues(model, settings).get(adjust) as number;
    });

    const { value } = (study.found as TargetResult[])[target];
    return {
      target,
      values: nearestMet(areMet, origins, within),
      held: value === null ? 0 : areMet(draws.map((_, at) => [at, value])).filter(Boolean).length,
    };
  },
  trial: baselineTrial,
};

/** The targets, each with how it fares over the draws. */
export function withNeeds(parts: PartsOf<Targeted>): TargetResult[] {
  return targetsFound(parts).map((result, index) => {
    const own = parts(needWork).filter(({ target }) => target === index);
    const values = Float64Array.from(own.flatMap((part) => part.values));
    if (values.length === 0) return result;
    const reached = values.filter((value) => !Number.isNaN(value)).length / values.length;
    const holds = own.reduce((total, { held }) => total + held, 0) / values.length;
    return { ...result, uncertainty: { draws: values.length, reached, holds, value: summaryOf(values) } };
  });
}
