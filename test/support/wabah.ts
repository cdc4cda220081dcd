import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import manifest from "../../package.json";
import { BRIEF_RUN } from "./compiler";
import { isBusy, runHere } from "./in-process";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BIN = join(ROOT, manifest.bin.wabah);

const SETTINGS = {
  NODE_ENV: undefined,
  LC_ALL: "C",
  // Other test files have the other cores, and each thread would compile the engine anew. A test of threads names more.
  WABAH_THREADS: "1",
  // No test reaches another host, and reading a machine's certificates is a third of a command's start.
  NODE_EXTRA_CA_CERTS: undefined,
};

/** An empty folder with its own archive, in which to run the built command. It goes when the test ends. */
export function workplace(files = {}, cleanUp = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "wabah-"));
  const database = join(folder, "archive.db");
  const options = { cwd: folder, env: { ...process.env, ...SETTINGS, WABAH_DB: database } };
  const children = [];
  cleanUp(async () => {
    const alive = children.filter((child) => child.exitCode === null && child.signalCode === null);
    await Promise.all(alive.map((child) => child.kill("SIGKILL") && once(child, "exit")));
    rmSync(folder, { recursive: true });
  });

  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** In a process of its own. */
  const spawned = (...args) =>
    new Promise((resolve) => {
      execFile(
        process.execPath,
        [...BRIEF_RUN, BIN, ...args.map(String)],
        { ...options, maxBuffer: 2 ** 28 },
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });

  /** In this process, which is much quicker, unless it is busy or Node would need other settings. */
  const run = (...args) =>
    isBusy() ||
    Object.keys(options.env).some(
      (name) => /^NODE_/.test(name) && options.env[name] !== process.env[name] && options.env[name],
    )
      ? spawned(...args)
      : runHere(args.map(String), options);

  const json = async (...args) => {
    const { status, stdout, stderr } = await run(...args, "--format", "json");
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };

  const start = (...args) => {
    const child = spawn(process.execPath, [...BRIEF_RUN, BIN, ...args.map(String)], options);
    child.log = "";
    child.stderr.on("data", (data) => {
      child.log += data;
    });
    children.push(child);
    return child;
  };

  const serve = (...args) =>
    new Promise((resolve, reject) => {
      const child = start("serve", "--port", "0", ...args);
      let output = "";
      for (const stream of [child.stdout, child.stderr]) {
        stream.on("data", (data) => {
          output += data;
          const url = output.match(/http:\/\/\S+(?=\n)/)?.[0];
          if (url) resolve({ url, child });
        });
      }
      child.on("exit", () => reject(new Error(output)));
    });

  /**
   * A connection of the test's own, to watch the archive without the cost of a command. The source takes seconds to load
   * for the first time, and the journey that opens the suite does not wait for it.
   */
  const open = async () => {
    const { closeArchive, openArchive } = await import("@wabah/store");
    const archive = openArchive(database);
    cleanUp(() => closeArchive(archive));
    return archive;
  };

  return { folder, database, env: options.env, open, write, run, spawned, json, start, serve };
}
