/** The library that the installed package exports. Programs rely on every name here. */

export { ComputationError, type Failure, InputError, type Problem, type Warning } from "@wabah/base";
export type { ReadingOptions } from "@wabah/tables";
export { parseTable, type TableJson } from "@wabah/tables";
export { type Analysis, type AnalysisOptions, analyze } from "./analysis/analyze";
export { suggestInfected } from "./analysis/suggest-infected";
export { BUNDLED_DATASETS, BUNDLED_MODELS, BUNDLED_STUDIES, bundledModel } from "./api/bundled";
export { forecast, type PlaceForecast } from "./api/forecast";
export type { ForecastOptions } from "./api/forecast-study";
export { simulate } from "./api/simulate";
export { bundledStudy, defineStudy, parseStudy } from "./api/study";
export type { StochasticOptions, StochasticSimulation } from "./chance/simulate";
export { defineModelWithTables as defineModel, parseModel, type TableContents } from "./exchange/read-model";
export { modelToSbml } from "./exchange/sbml/export";
export { modelToYaml } from "./exchange/yaml";
export type { FitResult } from "./methods/fit/result";
export type { ForecastResult } from "./methods/forecast/result";
export { describeModel, type ModelDescription } from "./model/describe";
export type { Model } from "./model/model";
export type { ModelSpec } from "./model/schema";
export type { SimulationOptions } from "./simulation/schema";
export type { Simulation } from "./simulation/simulate";
export { runStudy } from "./study/run";
export type { Optimum } from "./study/stages/optimise/result";
export type { PlaceResult, ScenarioResult, Study, StudyResult, StudySpec, StudySummary } from "./study/study";
export { ENGINE_VERSION } from "./version";
