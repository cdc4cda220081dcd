/** What Wabah's own store and apps need beyond the library. None of it is public. */
export { bundledFile } from "./bundled";
export { notFound } from "./document/suggest";
export { readDocument, refuseLargeFile, type SourceFile } from "./document/yaml";
export { formatProblem } from "./errors";
export { groupBy } from "./group-by";
export { byName, orNull } from "./json";
export { lazy } from "./lazy";
export { LIMITS } from "./limits";
export { checkModel } from "./model/check";
export { modelToYaml } from "./model/to-yaml";
export { SOLVERS } from "./solve/integrate";
export * from "./study/compare";
export * from "./study/pin";
export type * from "./study/result";
export * from "./study/run";
