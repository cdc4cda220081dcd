/** Results in words and readable numbers. It loads none of the engine, so pages can send it to the browser. */
export { addDays, daysBetween, isDate } from "../calendar";
export { looksCumulative } from "../data/checks";
export { numberOf } from "../data/numbers";
export { groupBy } from "../group-by";
export { entry } from "../json";
export { symbolOf } from "../latex/greek";
export * from "./analysis";
export * from "./batches";
export * from "./difference";
export * from "./fit";
export * from "./headline";
export * from "./labels";
export * from "./locale";
export * from "./number";
