import { range } from "@wabah/base";
import { mixtureOf, sparseDot } from "../language/linear/sparse";
import { dot, unit } from "../language/linear/vector";
import { usualInfection } from "../model/check-flows";
import type { Model } from "../model/model";
import { compartmentsRead } from "../model/reads";
import type { Field, Point } from "./field";
import { type Linearisation, residenceSolver, typicalCases } from "./next-generation";
import type { BasicReproduction } from "./r0";
import type { Cycle } from "./seasons/periodic-r0";

/** What one flow of new infections does for R0. NaN where that has no meaning. */
export interface Route {
  flow: number;
  /** R0 times its elasticity to the flow, so that the parts add up to R0. */
  part: number;
  /** R0 if there were no other route. */
  alone: number;
}

/** Each periodic route costs three more solutions. */
const MOST_PERIODIC_ROUTES = 12;
const NUDGE = 1e-4;

/** Whether the author's choice of new infections stands in for the usual rule. */
export function isChosenSplitting(model: Model): boolean {
  if (!(model.written ?? model).flows.some(({ infection }) => infection !== undefined) && !model.equations)
    return false;
  const isUsual = usualInfection(model.compartments, compartmentsRead(model));
  return (
    model.newInfections !== undefined || model.flows.some((flow) => !flow.isMove && flow.infection !== isUsual(flow))
  );
}

export function routesOf(field: Field, { value, infectionFree, linearisation, cycle }: BasicReproduction): Route[] {
  const flows = range(field.ends.length).filter((flow) => field.ends[flow].infection);
  const solve = linearisation && residenceSolver(linearisation);
  if (!(value > 0 && infectionFree && solve) || (cycle && flows.length > MOST_PERIODIC_ROUTES)) {
    return flows.map((flow) => ({ flow, part: value === 0 ? 0 : Number.NaN, alone: value === 0 ? 0 : Number.NaN }));
  }
  if (cycle) return flows.map((flow) => periodicRoute(field, cycle, flow));

  const { infected } = field;
  const infections = field.rateJacobian(infectionFree, flows, infected);
  const { cases, worth } = typicalCases(linearisation, solve);
  const typical = solve(cases);
  const staysFrom = new Map<number, Float64Array>();
  return flows.map((flow, index) => {
    const entered = infected.indexOf(field.ends[flow].to ?? -1);
    const stays = staysFrom.get(entered) ?? solve(unit(infected.length, entered));
    staysFrom.set(entered, stays);
    const part = (worth[entered] * sparseDot(infections[index], typical)) / dot(worth, cases);
    const alone = sparseDot(infections[index], stays);
    return { flow, part: Math.abs(part) < 1e-13 * value ? 0 : part, alone };
  });
}

function periodicRoute(field: Field, cycle: Cycle, flow: number): Route {
  const { infected } = field;
  const entered = infected.indexOf(field.ends[flow].to ?? -1);
  /** With every route multiplied by `all`, and this one by `own` more. */
  const weighted = (all: number, own: number): number =>
    cycle.valueWith((point: Point): Linearisation => {
      const { F, V } = field.linearise(point);
      const [route] = field.rateJacobian(point, [flow], infected);
      const alone = F.map((_, i) => (i === entered ? route : { at: [], values: [] }));
      return { F: mixtureOf([F, alone], [all, own]), V };
    });
  const part = (weighted(1, NUDGE) - weighted(1, -NUDGE)) / (2 * NUDGE);
  return { flow, part: Math.abs(part) < 1e-6 * cycle.value ? 0 : part, alone: weighted(0, 1) };
}
