import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";
import { INDONESIAN as WEB } from "../apps/web/src/locale/indonesian";
import { INDONESIAN as CORE } from "../packages/core/src/format/indonesian";
import { INDONESIAN as REPORTS } from "../packages/reports/src/indonesian";
import { ROOT } from "./support/wabah";

const sourcesOf = (workspace) =>
  readdirSync(join(ROOT, workspace, "src"), { recursive: true })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => join(ROOT, workspace, "src", name))
    .map((file) => ({ file, text: readFileSync(file, "utf8") }));

it.each([
  ["packages/core", /^(node:|@wabah\/|drizzle|better-sqlite3|react|next)/],
  ["packages/store", /^(@wabah\/(?!core)|react|next)/],
  ["packages/reports", /^(@wabah\/(?!core|store)|drizzle|better-sqlite3|react|next)/],
  ["apps/jobs", /^(@wabah\/(?!core|store|reports)|drizzle|better-sqlite3)/],
  ["apps/web", /^(@wabah\/(?!core|store|reports)|drizzle|better-sqlite3|node:(fs|child_process|https?|net))/],
])("%s imports only what lies below it", (workspace, forbidden) => {
  const imports = sourcesOf(workspace).flatMap(({ file, text }) =>
    [...text.matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)].map(([, target]) => ({ file, target })),
  );
  const leaves = ({ file, target }) =>
    relative(join(ROOT, workspace), join(dirname(file), target)).startsWith(`..${sep}`) &&
    !target.endsWith("package.json");
  expect(imports.length).toBeGreaterThan(20);
  expect(imports.filter((one) => (one.target.startsWith(".") ? leaves(one) : forbidden.test(one.target)))).toEqual([]);
});

it.each([
  ["packages/core", CORE, {}],
  ["packages/reports", REPORTS, CORE],
  ["apps/web", WEB, { ...CORE, ...REPORTS }],
])("%s has an Indonesian text for each message, with the same blanks, and no other", (workspace, own, inherited) => {
  const messages = sourcesOf(workspace).flatMap(({ text }) =>
    [...text.matchAll(/\bt\(\s*("(?:[^"\\]|\\.)*")/g)].map(([, literal]) => JSON.parse(literal)),
  );
  expect(new Set(Object.keys(own))).toEqual(new Set(messages.filter((message) => !Object.hasOwn(inherited, message))));
  const blanks = (text) => new Set(text.match(/\{\w+\}/g));
  for (const [english, indonesian] of Object.entries(own)) expect(blanks(indonesian), english).toEqual(blanks(english));
});
