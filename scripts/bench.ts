/** Bundles the benchmark as the command is bundled, so that it times the same code, and runs it. */
import { execFileSync } from "node:child_process";
import { bundle } from "./bundle";

await bundle(["bench/main.ts"], "bench/dist");
execFileSync(process.execPath, ["bench/dist/main.js"], { stdio: "inherit" });
