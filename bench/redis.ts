import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { report } from "./measure";
import { beside, WABAH } from "./processes";
import { storedRun } from "./runs";

const SOLVES = 2_000_000;

/** Redis, the worker and the compute process share this machine, so all that they cost counts as overhead. */
export async function overRedis(): Promise<void> {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const peak = (): string =>
    `${execFileSync("redis-cli", ["-p", port, "info", "memory"])}`.match(/used_memory_peak_human:(\S+)/)?.[1] ?? "?";
  const computing = (threads: string, use: () => void): Promise<void> =>
    beside([process.execPath, WABAH, "compute", "--redis", url, "--threads", threads], /Computing/, async () => use());

  await beside(["redis-server", "--bind", "127.0.0.1", "--port", port, "--save", ""], /Ready to accept/, async () => {
    for (const threads of ["1", "2"]) {
      let [local, remote] = [Infinity, Infinity];
      for (let round = 0; round < 2; round++) {
        local = Math.min(local, storedRun(SOLVES, "--threads", threads).seconds);
        await computing(threads, () => {
          remote = Math.min(remote, storedRun(SOLVES, "--redis", url).seconds);
        });
      }
      report(
        `Overhead of Redis, two million solves, threads: ${threads}`,
        `${(100 * (remote / local - 1)).toFixed(1)}%`,
      );
    }
    const before = peak();
    await computing("2", () => storedRun(5 * SOLVES, "--redis", url));
    report("Redis's peak memory, for two million solves and for ten million", `${before}, ${peak()}`);
  });
}

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return `${port}`;
}
