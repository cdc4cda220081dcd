import { complaint, lazy, phrase, type SourceFile, suggestion } from "@wabah/base";
import type { Use } from "@wabah/tables";
import { type ModelFile, parseModel, readModelDocument } from "../exchange/read-model";
import { readDocument, type TextDocument } from "../language/document/yaml";
import type { SourcedTable } from "../methods/data/request";
import { checkModel } from "../model/check";
import { checkStudy, type FindModel } from "./check";
import { checkPinnedPlaces, checkWithTables, placeChecker } from "./each/check";
import type { SplitTable } from "./each/split";
import type { PlaceData } from "./place";
import type { Carried, Chunk, ChunkResult } from "./rounds";
import { chunkComputer, placeComputer } from "./run";
import type { Study } from "./study";
import { type FoundTable, type TableReference, tableOrders } from "./tables";

/** The text of everything that a run depends on. The same inputs and engine give the same numbers. */
export interface PinnedInputs {
  study: string;
  model: string;
  /** The columns that the study reads, as JSON. They are pinned as numbers, so no later reader can change them. */
  data?: string;
}

/** What `data` is the JSON of. */
export type PinnedData = { tables: SourcedTable[] } | { places: readonly PlaceData[] };

export interface PinnedStudy {
  study: Study;
  inputs: PinnedInputs;
}

/** Where a study's `model` is looked up. */
export interface ModelSource {
  find(reference: string): ModelFile | undefined;
  /** For a suggestion when nothing is found. */
  names(): Iterable<string>;
}

/** Where a study's `data` is looked up. It throws an `InputError` for a table that it cannot or may not open. */
export type TableSource = (reference: TableReference) => Promise<FoundTable>;

/** Checks a study file with its model and data, and keeps all three as they are now. */
export async function pinStudy(file: SourceFile, models: ModelSource, source: TableSource): Promise<PinnedStudy> {
  const document = readDocument(file);
  const found = new Map<string, FoundTable>();
  const tables: (SourcedTable | SplitTable)[] = [];
  for (const order of tableOrders(document)) {
    const key = `${order.kind} ${order.value}`;
    found.set(key, found.get(key) ?? (await source(order).catch(order.blame)));
    tables.push(order.read(found.get(key) as FoundTable));
  }
  return pinWithTables(document, models, tables);
}

/** The ways in which a study reads one of its files or URLs. */
export function usesOfTable(study: SourceFile, reference: string): Use[] {
  const orders = tableOrders(readDocument(study));
  return orders.filter(({ kind, value }) => kind !== "dataset" && value === reference).map(({ use }) => use);
}

export function pinWithTables(
  document: TextDocument,
  models: ModelSource,
  tables: readonly (SourcedTable | SplitTable)[],
): PinnedStudy {
  const inputs: PinnedInputs = { study: document.text, model: "" };
  const study = checkWithTables(
    document,
    ({ model: reference, infected }, checker) => {
      const found = models.find(reference);
      if (!found) {
        const advice = suggestion(reference, models.names(), phrase("advice/study-model"));
        const fault = complaint("not-found", { kind: phrase("kind/model"), name: reference, advice });
        return checker.refuse({ path: ["model"], ...fault });
      }
      const model = readModelDocument(found);
      inputs.model = model.text;
      return checkModel(model, infected);
    },
    tables,
  );
  if (!study.data) return { study, inputs };
  const data: PinnedData = study.each ? { places: study.each.places } : { tables: study.data.tables };
  return { study, inputs: { ...inputs, data: JSON.stringify(data) } };
}

export function studyFromInputs(inputs: PinnedInputs): Study {
  const data: PinnedData = inputs.data === undefined ? { tables: [] } : JSON.parse(inputs.data);
  return "places" in data
    ? checkPinnedPlaces(...textsIn(inputs), data.places)
    : checkStudy(...textsIn(inputs), data.tables);
}

/** What goes with every chunk to where it is computed. A place's chunk has its own data, and needs no other's. */
export function inputsForChunks({ study, inputs }: PinnedStudy): PinnedInputs {
  return study.each ? { study: inputs.study, model: inputs.model } : inputs;
}

/** Computes chunks from `inputsForChunks`, which it reads once for them all. */
export function computerFromInputs(inputs: PinnedInputs, carried?: Carried): (chunk: Chunk) => ChunkResult {
  const ofStudy = lazy(() => chunkComputer(studyFromInputs(inputs), carried));
  const ofPlaces = lazy(() => placeComputer(placeChecker(...textsIn(inputs))));
  return (chunk) => (chunk.place ? ofPlaces() : ofStudy())(chunk);
}

function textsIn({ study, model }: PinnedInputs): [TextDocument, FindModel] {
  return [readDocument({ name: "study", content: study }), ({ infected }) => parseModel(model, "model", infected)];
}
