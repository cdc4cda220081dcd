/** What Wabah's own store and apps need beyond the library. None of it is public. */

export type { EquilibriumReport, RouteReport } from "./analysis/analyze";
export type { Bifurcation } from "./analysis/bifurcation";
export { markingAdvice } from "./analysis/suggest-infected";
export { bundledFile, bundledTable } from "./api/bundled";
export { byOption } from "./api/forecast";
export * from "./api/forecast-scenario";
export * from "./api/forecast-study";
export { METHODS as CHANCE_METHODS } from "./chance/engine/player";
export type { Histogram } from "./chance/histogram";
export { latexPolynomial, latexSystem } from "./exchange/latex/model";
export { modelToLatex } from "./exchange/latex/section";
export { type ModelFile, openerOf, readModelDocument } from "./exchange/read-model";
export { isXml } from "./exchange/sbml/document";
export { readDocument, refuseLargeFile } from "./language/document/yaml";
export { latexMatrix, latexName, latexNumber, latexOf } from "./language/notation/latex";
export type * from "./methods/fit/result";
export type { PeriodForecast } from "./methods/forecast/result";
export { covers, quantileAt } from "./methods/forecast/score";
export { overallSkill, type TrackRecord, trackRecordOf } from "./methods/forecast/track";
export { isOnlyPrior, isSound } from "./methods/posterior/warnings";
export type { Interval } from "./methods/probability/statistics";
export type { Quantiles, Summary } from "./methods/probability/summary";
export type { Diagnosis } from "./methods/sensitivity/diagnosis";
export { METHODS } from "./methods/sensitivity/list";
export type { Measure, Method } from "./methods/sensitivity/method";
export { arrowsOf } from "./model/arrows";
export type { MoveDescription } from "./model/change";
export { checkModel } from "./model/check";
export { curvesOf as modelCurves } from "./model/curves";
export { type ChangeDescription, describeChange } from "./model/describe-change";
export { type Ranking, rankingsOf } from "./model/groups/rankings";
export { hasReproductionNumber, type Outline as ModelOutline } from "./model/model";
export { listedParameters, outlineOf } from "./model/outline";
export { modelSchema } from "./model/schema";
export type { FiredEvent } from "./simulation/events/describe";
export { previewerOf } from "./simulation/preview";
export { SOLVERS } from "./solve/integrate";
export { assembleResult } from "./study/assemble";
export { estimateWork, type WorkEstimate } from "./study/effort";
export * from "./study/pin";
export type * from "./study/place";
export * from "./study/rounds";
export * from "./study/run";
export type * from "./study/spine/describe";
export { describeStudy, outcomeKind } from "./study/spine/describe";
export type { MemberResult } from "./study/stages/members/stage";
export type { Optimum, Plan, Standing } from "./study/stages/optimise/result";
export type { PublishedResult } from "./study/stages/scenarios/published";
export type { Sensitivity } from "./study/stages/sensitivity/stage";
export type { TornadoBar } from "./study/stages/sensitivity/tornado";
export type { TargetResult } from "./study/stages/targets/search";
export {
  type FindingsJson,
  findingsJson,
  type ScenarioResult,
  type StudyFindings,
  type StudySummary,
  studySchema,
} from "./study/study";
export type { FoundTable, TableReference } from "./study/tables";
