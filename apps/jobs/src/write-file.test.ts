import { execFileSync } from "node:child_process";
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { writeWhole } from "./write-file";

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "wabah-write-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "file"), "old");
  return (name) => join(folder, name);
}

it("leaves the earlier file, and nothing else, when a write fails", async () => {
  const at = scratch();
  function* parts() {
    yield "half";
    throw new Error("gone");
  }
  await expect(writeWhole(at("file"), parts())).rejects.toThrow("gone");
  expect([readdirSync(at("")), readFileSync(at("file"), "utf8")]).toEqual([["file"], "old"]);
});

describe.skipIf(process.platform === "win32")("what is no plain file", () => {
  it("writes through a link", async () => {
    const at = scratch();
    symlinkSync("file", at("link"));
    await writeWhole(at("link"), ["new"]);
    expect([lstatSync(at("link")).isSymbolicLink(), readFileSync(at("file"), "utf8")]).toEqual([true, "new"]);
  });

  it("writes into a pipe", async () => {
    const pipe = scratch()("pipe");
    execFileSync("mkfifo", [pipe]);
    const [text] = await Promise.all([readFile(pipe, "utf8"), writeWhole(pipe, ["new"])]);
    expect([lstatSync(pipe).isFIFO(), text]).toEqual([true, "new"]);
  });
});
