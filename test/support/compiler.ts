import { execFileSync } from "node:child_process";

const known = execFileSync(process.execPath, ["--v8-options"], { encoding: "utf8" });

/**
 * Node's flags for a process that runs most code only briefly. Left to itself, V8 spends a quarter of the suite's time
 * optimising functions whose tests are nearly over. These change when it compiles and collects, and no result.
 */
export const BRIEF_RUN = [
  "--interrupt-budget=600000",
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=200",
  "--min-semi-space-size=16",
].filter((flag) => known.includes(`${flag.split("=")[0]} (`));
