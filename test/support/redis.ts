import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";
import { findOnPath } from "./browser";

export const PASSWORD = "not-for-the-logs";

/** A user's machine may lack Redis. CI installs it, so there its absence is a failure. */
export const noRedis = !findOnPath("redis-server") && !process.env.CI;

/** A real server on loopback, with a password and nothing on disk. */
export async function startRedis() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const port = String(probe.address().port);
  await once(probe.close(), "close");

  let server = null;
  const start = async () => {
    server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", "", "--requirepass", PASSWORD]);
    await new Promise((resolve, reject) => {
      server.stdout.on("data", (data) => /Ready to accept/.test(data) && resolve());
      server.on("exit", () => reject(new Error("redis-server ended")));
    });
  };
  const stop = async () => server.kill("SIGKILL") && once(server, "exit");
  const ask = (...command) =>
    execFileSync("redis-cli", ["-p", port, ...command], {
      encoding: "utf8",
      env: { ...process.env, REDISCLI_AUTH: PASSWORD },
    }).trim();
  await start();
  onTestFinished(stop);
  return { url: `redis://:${PASSWORD}@127.0.0.1:${port}`, start, stop, ask };
}
