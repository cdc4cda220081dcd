import { formatNumber, range } from "@wabah/base";
import type { Change } from "../../../model/change";
import type { Assignments } from "../../../model/settings";
import type { Settings } from "../../../model/values";
import { seriesNamesOf } from "../../../simulation/program";
import { pointCount } from "../../../simulation/protocol";
import type { ForecastStudy } from "../forecast/work";
import type { PublishedFigure } from "./published";

export interface Scenario {
  name: string;
  description?: string;
  /** Its own `set`, which applies on top of the study's. */
  assignments: Assignments;
  /** The study's changes and then its own. */
  changes: readonly Change[];
  published: readonly PublishedFigure[];
}

export interface SweepAxis {
  name: string;
  values: number[];
  scale: "linear" | "log";
}

export interface ScenarioStudy extends ForecastStudy {
  /** The first is the baseline. */
  scenarios: readonly Scenario[];
  /** The axes of the grid at whose every point each scenario is run. */
  sweep: readonly SweepAxis[];
}

/** One scenario at one point of the sweep. A study with no sweep has one for each scenario. */
export interface Variant {
  scenario: Scenario;
  name: string;
  /** The swept values, in the order of the sweep. */
  point: number[];
  /** The study's settings with those values, which the scenario's own `set` then reads. */
  settings: Settings;
}

/** A sweep of more variants than the first keeps the curves of the second many, and the outcomes of all. */
const MOST_CURVES = 24;
const THINNED_CURVES = 9;

export function gridSize({ sweep }: ScenarioStudy): number {
  return sweep.reduce((size, { values }) => size * values.length, 1);
}

export function variantCount(study: ScenarioStudy): number {
  return study.scenarios.length * gridSize(study);
}

/** Scenario by scenario, with the last swept parameter moving fastest. */
export function variantAt(study: ScenarioStudy, index: number): Variant {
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

/** The variants whose curves are kept: all of them, or in a large sweep some of each scenario along the grid's diagonal. */
export function chartedVariants(study: ScenarioStudy): number[] {
  const { sweep, scenarios } = study;
  const size = gridSize(study);
  if (sweep.length === 0 || variantCount(study) <= MOST_CURVES) return range(variantCount(study));
  const count = Math.max(1, Math.floor(THINNED_CURVES / scenarios.length));
  const along = (share: number): number =>
    sweep.reduce((index, { values }) => index * values.length + Math.round(share * (values.length - 1)), 0);
  const points = [...new Set(range(count).map((at) => along(at / Math.max(1, count - 1))))];
  return scenarios.flatMap((_, scenario) => points.map((point) => scenario * size + point));
}

/** Of all the curves that are kept. */
export function storedPoints(study: ScenarioStudy): number {
  const { protocol } = study;
  return chartedVariants(study).length * seriesNamesOf(protocol).length * pointCount(protocol.days, protocol.step);
}
