import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { scratchFile, timed } from "./measure";

export const WABAH = "dist/cli/wabah.js";
const PEAK_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

export interface Cost {
  seconds: number;
  megabytes: number;
}

/** Runs the built command, and gives what it cost from start-up to exit. */
export function costOf(...args: string[]): Cost {
  const { seconds, values: child } = timed(() =>
    spawnSync(process.execPath, ["--import", PEAK_MEMORY, WABAH, ...args], { encoding: "utf8" }),
  );
  if (child.status !== 0) throw new Error(child.stderr);
  return { seconds, megabytes: Number(child.stderr.trim().split("\n").at(-1)) / 1024 };
}

/** The same for a study, given as the text of its file, from start-up to its result in a new archive. */
export function costOfStudy(text: string, ...flags: string[]): Cost {
  return costOf("run", scratchFile("study.json", text), "--db", scratchFile("bench.db"), ...flags);
}

/** Keeps a process for as long as `use` takes, from when its output matches `ready`. */
export async function beside<T>(
  [command, ...args]: readonly string[],
  ready: RegExp,
  use: (match: string) => Promise<T>,
): Promise<T> {
  const child = spawn(command, args);
  const ended = once(child, "exit");
  let output = "";
  const match = new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        output += data;
        const found = output.match(ready);
        if (found) resolve(found[0]);
      });
    }
    ended.then(() => reject(new Error(output)), reject);
  });
  try {
    return await use(await match);
  } finally {
    child.kill("SIGINT");
    await ended;
  }
}
