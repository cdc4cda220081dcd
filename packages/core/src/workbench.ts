/** What Wabah's own store and apps need beyond the library. None of it is public. */

export type { EquilibriumReport } from "./analysis/analyze";
export type { Bifurcation } from "./analysis/bifurcation";
export { bundledFile } from "./bundled";
export { notFound } from "./document/suggest";
export { readDocument, refuseLargeFile, type SourceFile } from "./document/yaml";
export { formatProblem } from "./errors";
export { groupBy } from "./group-by";
export { byName, orNull } from "./json";
export { latexMatrix, latexName, latexNumber, latexOf } from "./latex/math";
export { latexPolynomial, latexSystem } from "./latex/model";
export { modelToLatex } from "./latex/section";
export { lazy } from "./lazy";
export { LIMITS } from "./limits";
export { arrowsOf } from "./model/arrows";
export { checkModel } from "./model/check";
export { modelToYaml } from "./model/to-yaml";
export { SOLVERS } from "./solve/integrate";
export * from "./study/compare";
export * from "./study/pin";
export type * from "./study/result";
export * from "./study/run";
