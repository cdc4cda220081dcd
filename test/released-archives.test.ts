import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, workplace } from "./support/wabah";

// Each release leaves an archive here, with what its own commands printed from it. Neither file ever changes.
const FOLDER = join(ROOT, "test/fixtures/archives");

it.each(readdirSync(FOLDER).filter((name) => name.endsWith(".db")))("%s opens whole", async (name) => {
  const { json, database } = workplace();
  copyFileSync(join(FOLDER, name), database);
  expect(await json("db", "check")).toMatchObject({ ok: true });
  for (const [command, printed] of Object.entries(
    JSON.parse(readFileSync(join(FOLDER, name.replace(/db$/, "json")), "utf8")),
  )) {
    expect(await json(...command.split(" ")), command).toMatchObject(printed);
  }
  expect(await json("runs", "rerun", 1)).toMatchObject({ status: "succeeded" });
  expect(await json("run", "kept")).toMatchObject({ status: "succeeded" });
});
