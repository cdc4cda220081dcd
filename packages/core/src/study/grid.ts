import { formatNumber } from "../format/number";
import type { Settings } from "../model/values";
import type { Scenario, Study } from "./study";

/** One scenario at one point of the sweep. A study with no sweep has one for each scenario. */
export interface Variant {
  scenario: Scenario;
  name: string;
  /** The swept values, in the order of the sweep. */
  point: number[];
  /** The study's settings with those values, which the scenario's own `set` then reads. */
  settings: Settings;
}

/** A sweep keeps the curves of about this many variants, and the outcomes of all. */
const MOST_CURVES = 24;

export function gridSize({ sweep }: Pick<Study, "sweep">): number {
  return sweep.reduce((size, { values }) => size * values.length, 1);
}

export function variantCount(study: Pick<Study, "sweep" | "scenarios">): number {
  return study.scenarios.length * gridSize(study);
}

/** Scenario by scenario, with the last swept parameter moving fastest. */
export function variantAt(study: Study, index: number): Variant {
  const { sweep, scenarios, settings } = study;
  let stride = gridSize(study);
  const scenario = scenarios[Math.floor(index / stride)];
  const point = sweep.map(({ values }) => {
    stride /= values.length;
    return values[Math.floor(index / stride) % values.length];
  });
  const parts = sweep.map(
    ({ name }, axis) => `${name} = ${formatNumber(point[axis], sweep[axis].values.length > 100 ? 8 : 5)}`,
  );
  const name = [...(scenarios.length > 1 || sweep.length === 0 ? [scenario.name] : []), ...parts].join(", ");
  return {
    scenario,
    name,
    point,
    settings: new Map([...settings, ...sweep.map(({ name }, axis) => [name, point[axis]] as const)]),
  };
}

/** The variants whose curves are kept: all of them, or in a large sweep some evenly spaced ones of each scenario. */
export function chartedVariants(study: Pick<Study, "sweep" | "scenarios">): number[] {
  const size = gridSize(study);
  const each = Math.min(size, Math.max(1, Math.floor(MOST_CURVES / study.scenarios.length)));
  const count = each < size && study.sweep.length > 1 ? Math.min(each, 8) : each;
  return study.scenarios.flatMap((_, scenario) =>
    Array.from({ length: count }, (_, at) => scenario * size + Math.round((at * (size - 1)) / Math.max(1, count - 1))),
  );
}
