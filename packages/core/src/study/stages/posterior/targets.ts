import { range, spansOf } from "@wabah/base";
import { named } from "../../../language/expression/tree";
import { summaryOf } from "../../../methods/probability/summary";
import { assign } from "../../../model/settings";
import { namedValues } from "../../../model/values";
import type { PartsOf, Work } from "../../spine/work";
import { workshopFor } from "../../spine/workshop";
import { baselineTrial, rowSolver } from "../scenarios/batches";
import { type Target, type TargetResult, type TargetStudy, targetWork } from "../targets/search";
import type { VariedStudy } from "../vary/inputs";
import { posteriorDrawer } from "./draws";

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
/** Shares of the range to either side of the baseline's value: growing ones, and then even ones. */
const RUNGS = [...range(6).map((rung) => 4 ** (rung - 8)), ...range(16).map((rung) => (rung + 1) / 16)];
const HALVINGS = 14;
/** A parameter that holds the value on trial. No expression can spell its name. */
const TRIED = "@tried";

function drawCount({ fit, uncertainty }: Targeted): number {
  return fit?.samples ? Math.min(uncertainty, MOST_DRAWS) : 0;
}

/** Returns a function that says, for pairs of a draw's position and a value, whether the value meets the target there. */
function judgeFor(study: Targeted, { adjust, until }: Target, draws: readonly Map<string, number>[]) {
  const { model, outcomes } = study.protocol;
  const [baseline] = study.scenarios;
  const protocol = {
    ...study.protocol,
    model: { ...model, parameters: [...model.parameters, { name: TRIED, value: 0 }] },
    outcomes: [...outcomes, { name: "the target", expr: until }],
  };
  const scenario = { ...baseline, assignments: new Map([...baseline.assignments, [adjust, named(TRIED)]]) };
  const solve = rowSolver(workshopFor({ ...study, protocol }), scenario, [...draws[0].keys(), TRIED]);
  return (trials: readonly (readonly [draw: number, value: number])[]): boolean[] => {
    const solved = solve(Float64Array.from(trials.flatMap(([draw, value]) => [...draws[draw].values(), value])));
    return trials.map((_, at) => Math.abs(solved.outcomes[(at + 1) * protocol.outcomes.length - 1]) > 0);
  };
}

/** Searches again in each draw: outward from the baseline's value, all the draws in step so that they share a batch. */
export const needWork: Work<Targeted, Needs> = {
  name: "target-draws",
  solves: (study) => study.targets.length * drawCount(study) * (RUNGS.length + HALVINGS),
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
    const inRange = (value: number): number => Math.min(within[1], Math.max(within[0], value));
    const origins = draws.map((drawn) => {
      const settings = assign(model, new Map([...study.settings, ...drawn]), study.scenarios[0].assignments);
      return inRange(namedValues(model, settings).get(adjust) as number);
    });

    // On each side of a draw's origin, the nearest value known to meet the condition and the farthest known to fall short.
    const sides = origins.flatMap((short, at) => [-1, 1].map((sign) => ({ at, sign, short, met: Number.NaN })));
    const attempt = (some: typeof sides, valueFor: (side: (typeof sides)[number]) => number): void => {
      const values = some.map(valueFor);
      for (const [place, isMet] of areMet(some.map(({ at }, place) => [at, values[place]])).entries())
        some[place][isMet ? "met" : "short"] = values[place];
    };
    const metIn = (at: number): number[] =>
      [sides[2 * at].met, sides[2 * at + 1].met].filter((met) => !Number.isNaN(met));
    for (const rung of [0, ...RUNGS]) {
      const open = sides.filter(
        ({ at, sign, short }) => metIn(at).length === 0 && (rung === 0 || short !== within[sign > 0 ? 1 : 0]),
      );
      attempt(open, ({ at, sign }) => inRange(origins[at] + sign * rung * (within[1] - within[0])));
    }
    const bracketed = sides.filter(({ short, met }) => Math.abs(met - short) > 0);
    for (const _ of range(HALVINGS)) attempt(bracketed, ({ short, met }) => (short + met) / 2);

    const { value } = (study.found as TargetResult[])[target];
    return {
      target,
      values: origins.map(
        (origin, at) => metIn(at).sort((a, b) => Math.abs(a - origin) - Math.abs(b - origin))[0] ?? Number.NaN,
      ),
      held: value === null ? 0 : areMet(draws.map((_, at) => [at, value])).filter(Boolean).length,
    };
  },
  trial: baselineTrial,
};

export function targetsFound(parts: PartsOf<Targeted>): TargetResult[] {
  return parts(targetWork).map(({ result }) => result);
}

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
