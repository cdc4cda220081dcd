import { byName, lazy, mix, range } from "@wabah/base";
import type { Batch, BatchSolver, Recorder } from "../../../batch/batch";
import type { Chance } from "../../../chance/check";
import type { Fitted } from "../../../methods/fit/conclude";
import { estimateDrawer } from "../../../methods/fit/draws";
import type { Estimate } from "../../../methods/fit/fit";
import { estimatesBesides } from "../../../methods/fit/refit";
import { quantileFunction } from "../../../methods/probability/distribution";
import { type Design, sobolSequence } from "../../../methods/probability/sobol-sequence";
import { namesOf } from "../../../model/model";
import type { Trial } from "../../spine/work";
import type { Workshop } from "../../spine/workshop";
import { onwardDraw, onwardIn } from "../forecast/work";
import { posteriorDrawer } from "../posterior/draws";
import { baselineTrial, rowSolver, TRIAL_ROWS } from "../scenarios/batches";
import { variantAt } from "../scenarios/variants";
import { type Drawer, drawDesign, type VariedStudy } from "../vary/inputs";

export interface UncertainStudy extends VariedStudy {
  stochastic?: Chance;
}

/** Those for which the equations are solved. Where there are runs by chance, they take the draws instead. */
export function solvedDraws({ uncertainty, stochastic }: UncertainStudy): number {
  return stochastic ? 0 : uncertainty;
}

/** Rows of the varied inputs for a range of a design's points, each after the values of `fixed`. */
export function drawRows(
  { vary }: VariedStudy,
  design: Design,
  from: number,
  to: number,
  fixed: readonly number[] = [],
): Float64Array {
  const quantiles = vary.map(quantileFunction);
  const width = fixed.length + vary.length;
  const rows = new Float64Array((to - from) * width);
  const shares = new Float64Array(vary.length);
  for (let index = from, at = 0; index < to; index++) {
    design(index, shares);
    for (const value of fixed) rows[at++] = value;
    for (let i = 0; i < shares.length; i++) rows[at++] = quantiles[i](shares[i]);
  }
  return rows;
}

/**
 * Solves the scenario at a position for rows of the varied inputs. After a forecast, each row gets the state and drift
 * with which it gives the middle forecast. Otherwise a longer illness would count as a faster spread, which the counts
 * rule out.
 */
export function variedSolver(workshop: Workshop<VariedStudy>, position: number): BatchSolver {
  const { scenarios, vary, outset } = workshop.study;
  const names = namesOf(vary);
  if (!outset) return rowSolver(workshop, scenarios[position], names);
  const onward = onwardIn(workshop);
  const filtered = workshop.kept("filtered", () => Object.keys(onward(0.5)));
  const solve = rowSolver(workshop, scenarios[position], [...names, ...filtered]);
  return (rows, recorder) => {
    const whole = range(rows.length / names.length).flatMap((row) => {
      const varied = new Map(names.map((name, i) => [name, rows[row * names.length + i]]));
      const middle = onward(0.5, undefined, varied);
      return [...varied.values(), ...filtered.map((name) => middle[name])];
    });
    return solve(Float64Array.from(whole), recorder);
  };
}

export const drawTrial: Trial<VariedStudy> = (workshop) => {
  const { study } = workshop;
  if (study.vary.length === 0) return baselineTrial(workshop);
  const rows = drawRows(study, sobolSequence(study.vary.length, study.seed), 0, TRIAL_ROWS);
  return [() => variedSolver(workshop, 0)(rows), TRIAL_ROWS];
};

export function solveDraws(
  workshop: Workshop<VariedStudy>,
  index: number,
  from: number,
  to: number,
  recorder?: Recorder,
): Batch {
  const { scenario, point } = variantAt(workshop.study, index);
  const { inputs, rows } = drawnRows(workshop, point, from, to);
  return rowSolver(workshop, scenario, inputs)(rows, recorder);
}

/**
 * A range of the draws at a point of the sweep. An input that is both estimated and varied takes its draws from `vary`.
 */
export function drawnRows(
  workshop: Workshop<VariedStudy>,
  point: readonly number[],
  from: number,
  to: number,
): { inputs: string[]; rows: Float64Array } {
  const { study } = workshop;
  const { sweep, vary, estimates, fitted } = study;
  const names = namesOf([...sweep, ...vary]);
  if (!fitted && !study.outset) return { inputs: names, rows: drawRows(study, drawDesign(study), from, to, point) };

  const draw = workshop.kept("drawer", () => (fitted ? fittedDrawer(study, fitted) : forecastDrawer(workshop)));
  const open = (fitted ? namesOf(estimates) : Object.keys(draw(0).estimated)).filter((name) => !names.includes(name));
  const rows = range(to - from).flatMap((offset) => {
    const { varied, estimated } = draw(from + offset);
    return [...point, ...varied, ...open.map((name) => estimated[name])];
  });
  return { inputs: [...names, ...open], rows: Float64Array.from(rows) };
}

/**
 * Each draw's state and drift are made with its varied inputs, so that they still give a count that the forecast
 * allows.
 */
function forecastDrawer(workshop: Workshop<VariedStudy>): Drawer {
  const { vary } = workshop.study;
  const [design, quantiles] = [drawDesign(workshop.study), vary.map(quantileFunction)];
  const shares = new Float64Array(vary.length + 1);
  return (index) => {
    design(index, shares);
    const varied = quantiles.map((quantile, i) => quantile(shares[i]));
    const settings = new Map(vary.map(({ name }, i) => [name, varied[i]]));
    return { varied, estimated: onwardDraw(workshop, index, shares[vary.length], settings) };
  };
}

/**
 * Without a posterior, each draw takes its estimates from round the refit for its varied inputs or, where it has none,
 * round the fit.
 */
function fittedDrawer(study: VariedStudy, fitted: Fitted): Drawer {
  if (study.posterior) return posteriorDrawer(study, study.posterior);
  const { vary, estimates, seed, refits = [] } = study;
  const [design, quantiles] = [drawDesign(study), vary.map(quantileFunction)];
  const drawerOf = (own: readonly Estimate[], optimum: Pick<Fitted, "shares" | "spread">) => {
    const draw = lazy(() => estimateDrawer(own, optimum));
    return (shares: Float64Array, key: number): Record<string, number> =>
      byName(namesOf(own), draw()(shares.subarray(0, own.length), key));
  };
  const usual = drawerOf(estimates, fitted);
  const drawers = refits.map((refit) => refit && drawerOf(estimatesBesides(estimates, namesOf(vary)), refit));
  const shares = new Float64Array(vary.length + estimates.length);
  return (index) => {
    const refitted = refits.length > 0 ? index % refits.length : index;
    design(refitted, shares);
    const varied = quantiles.map((quantile, i) => quantile(shares[i]));
    design(index, shares);
    return { varied, estimated: (drawers[refitted] ?? usual)(shares.subarray(vary.length), mix(seed) + index) };
  };
}
