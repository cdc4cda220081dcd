/** The library that the installed package exports. Programs rely on every name here. */
export { type Analysis, type AnalysisOptions, analyze } from "./analysis/analyze";
export { BUNDLED_MODELS, BUNDLED_STUDIES, bundledModel, bundledStudy, parseStudy } from "./bundled";
export { ComputationError, type Failure, InputError, type Problem, type Warning } from "./errors";
export { defineModel, parseModel } from "./model/check";
export { describeModel, type ModelDescription } from "./model/describe";
export type { Model } from "./model/model";
export type { ModelSpec } from "./model/schema";
export type { SimulationOptions } from "./simulation/schema";
export { type Simulation, simulate } from "./simulation/simulate";
export { defineStudy } from "./study/check";
export type { ScenarioResult, StudyResult, StudySummary } from "./study/result";
export { runStudy } from "./study/run";
export type { StudySpec } from "./study/schema";
export type { Study } from "./study/study";
export { ENGINE_VERSION } from "./version";
