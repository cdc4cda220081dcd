import { pinStudy } from "@wabah/core/workbench";
import { expect, it, onTestFinished } from "vitest";
import * as store from "./index";

it("deletes a pinned text with the last run that has it, and keeps what the catalogue has", async () => {
  const archive = store.openArchive(":memory:");
  onTestFinished(() => store.closeArchive(archive));
  const text = store.catalogueText(archive, "study", "boarding-school");
  const pinned = await pinStudy({ name: "s", content: text }, store.namedModels(archive), store.namedTables(archive));
  const [first, second] = [store.enqueue(archive, pinned), store.enqueue(archive, pinned)];
  store.addToCatalogue(archive, "study", { name: "mine", text });

  store.deleteRun(archive, first);
  expect(store.pinnedInputs(archive, second)).toEqual(pinned.inputs);
  expect(pinned.inputs.data).toContain("in bed");
  store.deleteRun(archive, second);
  expect(archive.$client.prepare("SELECT content FROM documents").pluck().all()).toEqual([text]);
  expect(store.checkArchive(archive)).toEqual([]);
});
