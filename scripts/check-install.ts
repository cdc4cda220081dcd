/**
 * Installs Wabah as users do, from the tarball of `npm pack` and from a git URL, and tries each from an empty folder.
 * The git install takes what is committed.
 */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "wabah-install-"));
// The package managers that started this script leave variables that a user's shell would not have.
const INHERITED = /^(npm_(command|execpath|lifecycle_|package_|config_(user_agent|local_prefix))|NODE_PATH$)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

const PROGRAM = `import { bundledModel, simulate } from "wabah";
const peak: number | null = simulate(bundledModel("staged-vaccination")).outcomes.peak;
// @ts-expect-error The options are typed.
const wrong = () => simulate(bundledModel("sveir"), { solver: "magic" });
console.log(peak);
`;
/** SciPy's value. */
const BASELINE_PEAK = 18_558_735.46;

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function assertPeak(peak: number): void {
  assert.ok(Math.abs(peak / BASELINE_PEAK - 1) < 1e-6, `the baseline peak is ${peak}`);
}

async function checkDashboard(wabah: string, cwd: string): Promise<void> {
  const server = spawn(wabah, ["serve", "--port", "0", "--db", "archive.db"], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    for await (const line of createInterface(server.stdout)) {
      const url = line.match(/http:\/\/\S+/)?.[0];
      if (!url) continue;
      const page = await (await fetch(`${url}/runs/1`)).text();
      assert.match(page, /fewer deaths/);
      const assets = [...page.matchAll(/"(\/_next\/static\/[^"\\]+)"/g)];
      assert.ok(assets.length > 0);
      for (const [, asset] of assets) assert.equal((await fetch(url + asset)).status, 200, asset);
      return;
    }
    assert.fail("wabah serve ended without printing an address");
  } finally {
    if (server.kill()) await once(server, "exit");
  }
}

/** The readers and writers that are loaded only when they are wanted. */
function checkFiles(wabah: (...args: string[]) => string, folder: string): void {
  wabah("runs", "export", "1", "--output", "run.xlsx");
  const where = ["--where", "scenario=baseline", "--where", "series=I"];
  const { columns } = JSON.parse(wabah("data", "show", "run.xlsx", "--sheet", "curves", ...where, "--format", "json"));
  assert.ok(Math.abs(Math.max(...columns.value) / BASELINE_PEAK - 1) < 1e-3, "the workbook's curve misses the peak");
  assert.match(wabah("runs", "export", "1", "--to", "html"), /fewer deaths/);
  writeFileSync(join(folder, "model.xml"), wabah("models", "export", "staged-vaccination", "--to", "sbml"));
  assertPeak(JSON.parse(wabah("simulate", "model.xml", "--format", "json")).outcomes.peak);
}

async function check(name: string, source: string): Promise<void> {
  const [project, empty] = ["project", "empty"].map((folder) => join(scratch, name, folder));
  for (const folder of [project, empty]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", source);

  const wabah = join(project, "node_modules/.bin/wabah");
  assertPeak(
    JSON.parse(run(empty, wabah, "run", "vaccination-rates", "--db", "archive.db", "--format", "json")).scenarios[0]
      .outcomes.peak,
  );
  checkFiles((...args) => run(empty, wabah, ...args, "--db", "archive.db"), empty);
  await checkDashboard(wabah, empty);

  writeFileSync(join(project, "program.ts"), PROGRAM);
  run(project, join(root, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "program.ts");
  assertPeak(Number(run(project, process.execPath, "program.js")));
  console.log(`The install from ${name} runs a study, exports it, serves the dashboard and exports the typed library.`);
}

try {
  const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", scratch).trim();
  await check("a tarball", join(scratch, tarball));
  await check("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
