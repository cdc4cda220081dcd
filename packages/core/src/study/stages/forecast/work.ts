import { mix } from "@wabah/base";
import { type ForecastTask, forecastOf } from "../../../methods/forecast/forecast";
import { type OnwardDrawer, onwardDrawer } from "../../../methods/forecast/onward";
import type { Outset } from "../../../methods/forecast/outset";
import type { Settings } from "../../../model/values";
import type { Work } from "../../spine/work";
import type { Workshop } from "../../spine/workshop";
import type { FittedStudy } from "../fit/search";

export interface Forecasting extends ForecastTask {
  /** The days between which the drift after the data is constant. */
  pieces: number[];
}

export interface ForecastStudy extends FittedStudy {
  forecasting?: Forecasting;
  /** Present once the forecast has been made, and its middle course is among the settings. */
  outset?: Outset;
}

/** Its warnings include the study's, so that it can stand alone. */
export function forecastIn({ forecasting, warnings }: ForecastStudy): ReturnType<typeof forecastOf> {
  const { result, outset } = forecastOf(forecasting as Forecasting);
  return { result: { ...result, warnings: [...warnings, ...result.warnings] }, outset };
}

export const forecastWork: Work<ForecastStudy, ReturnType<typeof forecastOf>> = {
  name: "forecast",
  solves: ({ forecasting }) => (forecasting ? 1 : 0),
  spans: ({ forecasting }) => (forecasting ? [[0, 1]] : []),
  compute: ({ study }) => forecastIn(study),
  trial: ({ study }) => [() => forecastIn(study), 1],
};

export function onwardIn({ study, kept }: Workshop<ForecastStudy>): OnwardDrawer {
  const task = study.forecasting as Forecasting;
  return kept("onward", () => onwardDrawer(task, study.outset as Outset, task.pieces));
}

/** Every scenario and the bands ask for the same first draws. Later ones are made again, so that memory stays flat. */
const KEPT_DRAWS = 2048;

/** The state and the drift of draw `index`, by name. They are made under the study's own changes, and no scenario's. */
export function onwardDraw(
  workshop: Workshop<ForecastStudy>,
  index: number,
  rank: number,
  varied: Settings,
): Record<string, number> {
  const { study, kept } = workshop;
  const draw = (): Record<string, number> => onwardIn(workshop)(rank, mix(study.seed) + index, varied);
  return index < KEPT_DRAWS ? kept(`onward ${index}`, draw) : draw();
}
