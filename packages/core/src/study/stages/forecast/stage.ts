import { complaint } from "@wabah/base";
import { onwardDrawer } from "../../../methods/forecast/onward";
import type { ForecastResult } from "../../../methods/forecast/result";
import { namesFor } from "../../../model/settings";
import type { Placed, SpecWith, Stage } from "../../spine/stage";
import { fixedColumnWarnings } from "../fit/fixed-columns";
import { observedColumns } from "../fit/stage";
import { checkForecast, forecastKeys } from "./check";
import { type Forecasting, type ForecastStudy, forecastWork } from "./work";

export interface ForecastSummary {
  forecast?: ForecastResult;
}

/** A row's counts and its quantiles of Rt, as JSON. */
const ROW_BYTES = 240;

const forecastColumns = (spec: SpecWith<typeof forecastKeys>): Placed[] =>
  spec.fit?.drift ? observedColumns(spec) : [];

/** Filters the model through the counts and forecasts them. Every later stage runs on from where the data ends. */
export const forecastStage: Stage<typeof forecastKeys, ForecastStudy, ForecastSummary> = {
  name: "forecast",
  keys: forecastKeys,
  columns: forecastColumns,
  ending: forecastColumns,
  check: checkForecast,
  settle(checker, study, { columns, moved }) {
    const { forecasting } = study;
    if (!forecasting) return undefined;
    checker.warnings.push(...fixedColumnWarnings(study, columns, moved));
    for (const [name, path] of moved) {
      if (path[0] !== "vary") continue;
      if (forecasting.drifting.includes(name)) checker.report({ path, ...complaint("conflict/drift-given", { name }) });
      else if (!namesFor(forecasting.model).parameters.has(name))
        checker.report({ path, ...complaint("conflict/drift-state", { name }) });
    }
    return undefined;
  },
  work: [forecastWork],
  summaryBytes: ({ forecasting }) => ROW_BYTES * (forecasting?.grid.rows ?? 0),
  carry({ forecasting, settings }, parts) {
    const [task, [{ outset }]] = [forecasting as Forecasting, parts(forecastWork)];
    const middle = onwardDrawer(task, outset, task.pieces)(0.5);
    return { outset, settings: new Map([...settings, ...Object.entries(middle)]) };
  },
  conclude({ warnings }, parts) {
    const [made] = parts(forecastWork);
    return { summary: { forecast: made?.result }, warnings: made?.result.warnings.slice(warnings.length) };
  },
};
