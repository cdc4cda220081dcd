export * from "./catalogue";
export { type Archive, closeArchive, openArchive } from "./open";
export * from "./queue";
export { readBands, readCurves, readTimes } from "./results";
export * from "./run-json";
export * from "./runs";
