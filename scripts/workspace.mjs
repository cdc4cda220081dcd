// Sets up the workspace with nothing but Node and npm, which is why this one script is not TypeScript.
//
//   workspace.mjs [build | prepare] [exec COMMAND...]
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** When npm installs Wabah itself, these settings of that install would send this one astray. */
const OUTER_SETTINGS =
  /^npm_config_(global|location|prefix|local_prefix|omit|include|only|production|dry_run|json|force)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name))),
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/**
 * Ends this script if the command fails.
 * @param {string[]} line
 * @param {1 | 2 | "pipe"} output Where its output goes. Set-up writes to standard error, so `npm pack` prints only its file.
 */
function run([command, ...args], output = 2) {
  const options = { cwd: root, env, shell: process.platform === "win32" };
  const { status, stdout, error } = spawnSync(command, args, { ...options, stdio: ["inherit", output, 2] });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
  return String(stdout);
}

const args = process.argv.slice(2);
const isPacking = args[0] === "prepare";
// pnpm calls `prepare` at the end of the very install that this script starts.
if (isPacking && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

// npx fetches pnpm and gives a PATH that has it and the workspace's tools. Under corepack, turbo cannot find pnpm.
const pathName = Object.keys(env).find((name) => /^path$/i.test(name)) ?? "PATH";
const path = run(["npx", "--yes", "--package", packageManager, "node", "-p", "process.env.PATH"], "pipe");
Object.assign(env, { [pathName]: path.trim() });

run(["pnpm", "install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false", "--ignore-scripts"]);
if (isPacking || args[0] === "build") run(["turbo", "run", "package", "--output-logs=errors-only"]);
// Packing needs no SQLite, which may take a minute to compile. If that fails, whatever needs it says what to do.
if (args[0] === "build")
  spawnSync(process.execPath, ["dist/cli/wabah.js", "db", "setup"], { cwd: root, stdio: [0, 2, 2] });
if (args.includes("exec")) run(args.slice(args.indexOf("exec") + 1), 1);
