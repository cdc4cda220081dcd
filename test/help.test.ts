import { expect, it } from "vitest";
import { DESCRIPTIONS } from "../apps/jobs/src/locale/indonesian/help";
import { workplace } from "./support/wabah";

const oneLine = (text) => text.replace(/\s+/g, " ");

/** The help of a command, and of all those below it. */
async function helpOf(place, language, ...command) {
  const { stdout } = await place.run(...command, "--help", "--language", language);
  const listed = stdout.split(/^(?:Commands|Perintah):$/m)[1] ?? "";
  let text = oneLine(stdout);
  for (const [name] of listed.matchAll(/(?<=^ {2})(?!help)\w+/gm))
    text += await helpOf(place, language, ...command, name);
  return text;
}

it("has help in Indonesian for every command, and no translation to spare", async () => {
  const help = await helpOf(workplace(), "id");
  expect(help).toContain("Pemakaian: wabah forecast [opsi] <tabel> prakirakan");
  expect(help.match(/.{0,30}\b(the|a|an|of|its|and|or|this|default|choices|options)\b.{0,30}/g)).toBeNull();
  expect(Object.values(DESCRIPTIONS).filter((text) => !help.includes(text))).toEqual([]);
});

it.each([
  [["forcast"], "galat: tidak ada perintah 'forcast' (Apakah maksud Anda forecast?)"],
  [["forecast", "x"], "galat: opsi '--population <n>' wajib diisi"],
  [["run"], "galat: argumen 'study' wajib diisi"],
  [["run", "a", "b"], "galat: argumen terlalu banyak. Diperlukan 1, tetapi ada 2."],
  [["data", "show", "x", "--decimal", "dot"], "nilai 'dot' tidak sah untuk opsi '--decimal <mark>'. Pilihannya: point"],
])("words the fault in %j in Indonesian", async (args, wording) => {
  expect(oneLine((await workplace().run(...args, "--language", "id")).stderr)).toContain(wording);
});
