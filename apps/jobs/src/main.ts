#!/usr/bin/env node
import { runCommand } from "./program";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
// With the log's reader gone there is nowhere to say so. Next would try without end, and answer nothing meanwhile.
process.stderr.on("error", () => {});

process.exitCode = await runCommand(process.argv.slice(2));
