/** Numbers and names as people read them. It loads nothing of the archive, so pages can send it to the browser. */

export * from "./changes";
export { effectsOf } from "./contrast";
export * from "./difference";
export * from "./figures";
export * from "./methods";
export * from "./names";
export * from "./status";
