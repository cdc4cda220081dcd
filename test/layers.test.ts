import { posix } from "node:path";
import { describe, expect, it } from "vitest";
import { METHODS } from "../packages/core/src/methods/sensitivity/list";
import { STAGES } from "../packages/core/src/study/stages";
import { sourcesOf } from "./support/sources";

const PURE = /^(node:|drizzle|better-sqlite3|react|next)/;

/** From the bottom up, each with the other packages that it must not import. */
const WORKSPACES = [
  ["packages/base", PURE],
  ["packages/tables", PURE],
  ["packages/core", PURE],
  ["packages/store", /^(react|next)/],
  ["packages/reports", /^(drizzle|better-sqlite3|react|next)/],
  ["apps/jobs", /^(drizzle|better-sqlite3)/],
  ["apps/web", /^(@wabah\/jobs|drizzle|better-sqlite3|node:(fs|child_process|https?|net))/],
];

/** From the bottom up. The files at the top of `src` are its entries, and lie above all of these. */
const CORE = [
  "language",
  "solve",
  "model",
  "analysis",
  "exchange",
  "simulation",
  "batch",
  "methods",
  "chance",
  "study",
  "api",
];

function importsOf(workspace) {
  return sourcesOf(workspace).flatMap(({ name, text }) =>
    [...text.matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)].map(([, target]) => ({
      from: name.replace(/\.tsx?$/, ""),
      to: target.startsWith(".") ? posix.join(posix.dirname(name), target) : target,
      isOwn: target.startsWith("."),
    })),
  );
}

/** Each import as a link between the two files or folders, side by side, at which its paths part. */
function linksOf(imports) {
  const links = new Map();
  for (const { from, to } of imports.filter(({ isOwn }) => isOwn)) {
    const [here, there] = [from.split("/"), to.split("/")];
    const depth = here.findIndex((part, index) => part !== there[index]) + 1;
    const [a, b] = [here, there].map((parts) => parts.slice(0, depth).join("/"));
    links.set(a, new Set(links.get(a)).add(b));
  }
  return links;
}

function circleIn(links) {
  const cleared = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    const circle = [...(links.get(node) ?? [])].reduce(
      (found, next) => found ?? visit(next, [...trail, node]),
      undefined,
    );
    cleared.add(node);
    return circle;
  };
  return [...links.keys()].reduce((found, node) => found ?? visit(node, []), undefined);
}

describe.each(WORKSPACES)("%s", (workspace, forbidden) => {
  const imports = importsOf(workspace);

  it("imports only the packages below it", () => {
    const names = WORKSPACES.map(([path]) => `@wabah/${posix.basename(path)}`);
    const above = names.slice(names.indexOf(`@wabah/${posix.basename(workspace)}`));
    const isWrong = ({ to, isOwn }) =>
      isOwn
        ? to.startsWith("../../") && !to.endsWith("package.json")
        : forbidden.test(to) || above.some((name) => to.startsWith(name));
    expect(imports.length).toBeGreaterThan(20);
    expect(imports.filter(isWrong)).toEqual([]);
  });

  it("has no circle among the files and folders at any depth", () => {
    expect(circleIn(linksOf(imports))).toBeUndefined();
  });
});

it("keeps core's layers in their order", () => {
  const layerOf = (path) => (path.includes("/") ? CORE.indexOf(path.split("/")[0]) : CORE.length);
  const imports = importsOf("packages/core").filter(({ isOwn, to }) => isOwn && !to.startsWith(".."));
  expect(imports.filter(({ from, to }) => layerOf(from) < 0 || layerOf(to) > layerOf(from))).toEqual([]);
});

it.each(Object.keys(METHODS))("names the sensitivity method %s in six source files at most", (method) => {
  // Sobol also gave his name to the sequence from which several stages draw.
  const naming = new RegExp(`${method}(?!.?sequence)`, "i");
  const files = WORKSPACES.flatMap(([workspace]) => sourcesOf(workspace)).filter(({ text }) => naming.test(text));
  expect(files.map(({ name }) => name)).toContain(`methods/sensitivity/${method}.ts`);
  expect(files.length, files.map(({ name }) => name).join()).toBeLessThanOrEqual(6);
});

it("reaches the stages of a study through their list alone, and each from later ones only", () => {
  const order = STAGES.map(({ name }) => name);
  const stageOf = (path) => order.indexOf(path.match(/^study\/stages\/(\w+)\//)?.[1]);
  const imports = importsOf("packages/core").filter(({ from, to }) => from.startsWith("study/") && stageOf(to) >= 0);
  expect(imports.length).toBeGreaterThan(order.length);
  expect(imports.filter(({ from, to }) => from !== "study/stages/index" && stageOf(from) < stageOf(to))).toEqual([]);
});

it("sees a circle that passes through three folders", () => {
  const own = (from, to) => ({ from, to, isOwn: true });
  const imports = [own("x/a/one", "x/b/one"), own("x/b/two", "x/c/one"), own("x/c/two", "x/a/two")];
  expect(circleIn(linksOf(imports))).toEqual(["x/a", "x/b", "x/c", "x/a"]);
});
