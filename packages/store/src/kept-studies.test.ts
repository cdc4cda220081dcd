import { beforeEach, expect, it } from "vitest";
import { addToCatalogue, namedStudy, removeFromCatalogue } from "./catalogue";
import { checkDataset } from "./dataset-check";
import { addDataset, copyName, removeDataset } from "./datasets";
import { pinRevision, storeRevision } from "./kept-studies";
import { openArchive } from "./open";

const MODEL = "name: decay\ncompartments: { I: 100 }\nparameters: { k: 0.1 }\nflows: [{ from: I, rate: k * I }]\n";
const study = (name, days, model = "decay.yaml", file = "k.csv") => ({
  name: "request",
  content: JSON.stringify({ name, model, days, data: { file }, inputs: { k: "rate" } }),
});

let archive;
beforeEach(async () => {
  archive = openArchive(":memory:");
  const file = { name: "k.csv", content: Buffer.from("date,rate\n2024-01-01,0.25\n2024-01-02,0.5\n") };
  addDataset(archive, await checkDataset({ name: copyName("first", "k.csv"), file }));
  addToCatalogue(archive, "study", { name: "first", text: study("first", 5).content, modelText: MODEL });
});

it.each(["first", "second"])(
  "keeps the copies of a study's files when it is changed and stored as %s",
  async (name) => {
    const before = await namedStudy(archive, "first");
    storeRevision(archive, await pinRevision(archive, study(name, 9), "first"));
    if (name !== "first") {
      removeFromCatalogue(archive, "study", "first");
      removeDataset(archive, copyName("first", "k.csv"));
    }
    const { inputs } = await namedStudy(archive, name);
    expect([inputs.study, inputs.model]).toEqual([study(name, 9).content, MODEL]);
    expect(inputs.data).toBe(before.inputs.data.replaceAll("first: ", `${name}: `));
  },
);

it("lets no copy stand for another path, or for another study's", async () => {
  await expect(pinRevision(archive, study("first", 9, "other.yaml"), "first")).rejects.toThrow(/other\.yaml/);
  await expect(pinRevision(archive, study("first", 9))).rejects.toThrow(/cannot name a file/);
  await expect(pinRevision(archive, study("first", 9, "decay.yaml", "other.csv"), "first")).rejects.toThrow(
    /cannot name a file/,
  );
});
