import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { jsonSchemas } from "../packages/core/src/api/json-schemas";
import { ROOT, workplace } from "./support/wabah";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder)).flatMap((name) => (name.endsWith(ending) ? [join(folder, name)] : []));
const examples = filesIn("docs/examples", ".yaml");
const isStudy = (path) => "model" in parse(read(path));
/** As GitHub names a heading's anchor. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

it("the README's index has every page", () => {
  const [, index] = read("README.md").split("## Manual");
  expect(filesIn("docs", ".md").filter((page) => !index.includes(`(${page})`))).toEqual([]);
});

describe.each(["README.md", ...filesIn("docs", ".md")])("%s", (page) => {
  const text = read(page);

  it("links to files that exist, and shows examples as they are", () => {
    const targets = [...text.matchAll(/\]\(([^)#]+)[^)]*\)/g)].map(([, target]) => join(dirname(page), target));
    expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
    const shown = [...text.matchAll(/```(?:yaml|js)\n(.*?)```/gs)].map(([, code]) => code);
    expect(targets.filter((target) => /examples.*(yaml|mjs)$/.test(target)).map(read)).toEqual(shown);
  });

  it("links to headings that exist", () => {
    const links = [...text.matchAll(/\]\(([^)#]*)#([^)]+)\)/g)];
    const broken = links.filter(
      ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  // A command that needs a file or a machine of the reader's own is in a `text` block, and is not run.
  const scripts = text.match(/```sh\n.*?```/gs)?.join("\n") ?? "";
  const commands = [...scripts.matchAll(/^wabah (.*)$/gm)].map(([, line]) => line);
  if (commands.length === 0) return;
  it("has commands that work, in order", async () => {
    const { run, folder } = workplace();
    cpSync(join(ROOT, "docs/examples"), join(folder, "docs/examples"), { recursive: true });
    for (const line of commands)
      expect(await run(...line.match(/(?<=")[^"]+(?="(?: |$))|[^ "]+/g)), line).toMatchObject({ status: 0 });
  });
});

it.each(examples)("%s runs", async (path) => {
  expect((await workplace().json(isStudy(path) ? "run" : "simulate", join(ROOT, path))).warnings).toEqual([]);
});

it("the library's example runs against the built package", () => {
  const [peak] = execFileSync(process.execPath, ["docs/examples/library.mjs"], { cwd: ROOT, encoding: "utf8" }).split(
    "\n",
  );
  expect(Number.parseFloat(peak) / 7_040_093.555).toBeCloseTo(1, 6);
});

describe("the JSON Schemas", () => {
  it.each(Object.entries(jsonSchemas()))("%s is current; if not, run `npm run schemas`", (name, schema) => {
    expect(JSON.parse(read(`schemas/${name}`))).toEqual(schema);
  });

  const validators = ["model", "study"].map((kind) =>
    new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(`schemas/${kind}.schema.json`))),
  );
  const library = ["models", "studies"].flatMap((folder) => filesIn(`packages/core/library/${folder}`, ".yaml"));
  it.each([...examples, ...library])("accept %s, but not with a stray key", (path) => {
    const validate = validators[Number(isStudy(path))];
    expect(validate(parse(read(path))), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...parse(read(path)), stray: 1 })).toBe(false);
  });
});
