/** The library that the installed package exports. Programs rely on every name here. */
export { type Analysis, type AnalysisOptions, analyze } from "./analysis/analyze";
export { BUNDLED_DATASETS, BUNDLED_MODELS, BUNDLED_STUDIES, bundledModel } from "./bundled";
export type { TableJson } from "./data/json";
export type { ReadingOptions } from "./data/table";
export { ComputationError, type Failure, InputError, type Problem, type Warning } from "./errors";
export type { FitResult } from "./fit/result";
export { bundledStudy, defineStudy, parseStudy, parseTable, type TableContents } from "./library-api";
export { defineModel, parseModel } from "./model/check";
export { describeModel, type ModelDescription } from "./model/describe";
export type { Model } from "./model/model";
export type { ModelSpec } from "./model/schema";
export type { SimulationOptions } from "./simulation/schema";
export { type Simulation, simulate } from "./simulation/simulate";
export type { ScenarioResult, StudyResult, StudySummary } from "./study/result";
export { runStudy } from "./study/run";
export type { StudySpec } from "./study/schema";
export type { Study } from "./study/study";
export { ENGINE_VERSION } from "./version";
