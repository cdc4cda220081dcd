export * from "./csv";
export * from "./curves";
export * from "./entrants";
export * from "./export";
export * from "./fit-charts";
export { html } from "./report/html";
export { TABLE_NAMES } from "./tables";
