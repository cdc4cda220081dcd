/** What a chart is made of, whoever draws it. It loads nothing of the archive, so pages can send it to the browser. */

export { INDONESIAN as REPORTS_INDONESIAN } from "../indonesian";
export * from "./bars";
export * from "./contour";
export * from "./heat-map";
export * from "./paths";
export * from "./points";
export * from "./spans";
export * from "./spec";
export * from "./ticks";
export * from "./time";
