import { complaint, InputError, lazy, type Path, type Warning } from "@wabah/base";
import type { ForecastResult } from "../methods/forecast/result";
import { placeFailure } from "../study/each/failure";
import type { FailedPlace, PlaceData } from "../study/place";
import { forecastIn } from "../study/stages/forecast/work";
import type { CheckPlace } from "../study/study";
import { LOCATIONS } from "../study/tables";
import { bundledModel } from "./bundled";
import { FORECAST_MODEL, type ForecastOptions, forecastStudy, UNNAMED_COUNTS } from "./forecast-study";
import { defineStudy } from "./study";

const model = lazy(() => bundledModel(FORECAST_MODEL));

type Options = Omit<ForecastOptions, "vaccinate">;

export type PlaceForecast =
  { name: string; error?: undefined; forecast: ForecastResult; warnings: Warning[] } | FailedPlace;

/** Forecasts a column of counts from the text or bytes of a table, and tests that forecast on the table's own past. */
export function forecast(
  content: string | Uint8Array,
  options: Options & { each: string },
): { places: PlaceForecast[] };
export function forecast(content: string | Uint8Array, options: Omit<Options, "each">): ForecastResult;
export function forecast(content: string | Uint8Array, options: Options): ForecastResult | { places: PlaceForecast[] } {
  const spec = forecastStudy({ kind: "file", value: "table" }, options);
  if (spec.scenarios) throw new InputError({ ...complaint("conflict/forecast-scenario"), path: ["vaccinate"] });
  try {
    const study = defineStudy({ ...spec, model: model() }, { table: content });
    const { each } = study;
    return each ? { places: each.places.map((place) => forecastOfPlace(each.check, place)) } : forecastIn(study).result;
  } catch (error) {
    throw byOption(error);
  }
}

function forecastOfPlace(check: CheckPlace, place: PlaceData): PlaceForecast {
  if (place.error) return place;
  try {
    const { result } = forecastIn(check(place.tables));
    return { name: place.name, forecast: result, warnings: result.warnings };
  } catch (error) {
    return { name: place.name, error: placeFailure(error) };
  }
}

/** Puts the faults of a one-step forecast at its options, since its user never saw the study that they make. */
export function byOption(error: unknown, spelt = (option: string): string => option): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    ...error.problems.map((problem) => {
      const { file, line, column, path, ...fault } = problem;
      if (!path) return problem;
      const { name, advice } = fault.values ?? {};
      const isUnnamed = fault.key === "unknown-column/fit" && name === UNNAMED_COUNTS;
      return { ...(isUnnamed ? complaint("missing-key/counts", { advice }) : fault), path: optionAt(path).map(spelt) };
    }),
  );
}

function optionAt([section, key, index]: Path): string[] {
  if (section === "fit") return [index === 1 ? "deaths" : "column"];
  if (section === "set" || section === "inputs") return ["population"];
  if (section === "data") return key === undefined || LOCATIONS.some((place) => place === key) ? [] : [`${key}`];
  return [`${section === "forecast" ? key : section}`];
}
