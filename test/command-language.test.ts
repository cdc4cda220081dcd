import { describe, expect, it } from "vitest";
import { workplace } from "./support/wabah";

describe("the command's language", () => {
  const speaking = (env) => {
    const place = workplace();
    Object.assign(place.env, { LC_ALL: "", LC_MESSAGES: "", LANG: "", ...env });
    return place;
  };

  it.each([
    [{ LANG: "id_ID.UTF-8" }, [], /^Nama /],
    [{ LANG: "id_ID.UTF-8", LC_ALL: "en_GB.UTF-8" }, [], /^Name /],
    [{ LANG: "en_US.UTF-8", LC_MESSAGES: "id" }, [], /^Nama /],
    [{ LANG: "fr_FR.UTF-8" }, [], /^Name /],
    [{ LANG: "id_ID.UTF-8" }, ["--language", "en"], /^Name /],
    [{ LANG: "C" }, ["--language", "id"], /^Nama /],
  ])("under %j with %j", async (env, flags, header) => {
    expect((await speaking(env).run("models", "list", ...flags)).stdout).toMatch(header);
  });

  it("words an error, with its suggestion", async () => {
    const { status, stderr } = await speaking({ LANG: "id_ID" }).run("analyze", "sveer");
    expect([status, stderr]).toEqual([2, 'tidak ada model "sveer". Apakah maksud Anda "sveir"?\n']);
  });

  it.each([
    [["simulate", "sveir", "--step", "1,000"], /^--step +ini bukan bilangan\./],
    [["runs", "list", "--limit", "0"], /^--limit +ini bukan bilangan bulat dari 1 /],
    [["models", "list", "--format", "html"], /^--format +hanya "wabah runs export"/],
  ])("words the fault in %j", async (args, fault) => {
    const { status, stderr } = await speaking({}).run(...args, "--language", "id");
    expect([status, stderr]).toEqual([2, expect.stringMatching(fault)]);
  });

  it.each(["json", "csv"])("leaves %s as it is", async (format) => {
    const args = ["simulate", "sveir", "--days", 3, "--format", format];
    const english = await speaking({ LANG: "C" }).run(...args);
    expect(await speaking({ LANG: "id_ID" }).run(...args)).toEqual(english);
    expect((await speaking({}).run(...args, "--language", "id")).stdout).toBe(english.stdout);
  });
});
