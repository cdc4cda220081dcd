/** A model's analysis in words, and its names as symbols. It loads none of the engine, so pages can send it to the browser. */

export * from "./analysis/words";
export { symbolOf } from "./language/notation/greek";
export { abridgedState, eachMember, withParts } from "./model/groups/described";
