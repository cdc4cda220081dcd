import type { SourceFile } from "@wabah/base";
import { notFound, phrase } from "@wabah/base";
import { openTableSync } from "@wabah/tables";
import { DATA_FILES, MODEL_FILES, STUDY_FILES } from "../../library";
import { parseModel } from "../exchange/read-model";
import type { Model } from "../model/model";
import type { ModelSource } from "../study/pin";
import type { FoundTable } from "../study/tables";

const FILES = { model: MODEL_FILES, study: STUDY_FILES, dataset: DATA_FILES };

export const BUNDLED_MODELS: readonly string[] = [...MODEL_FILES.keys()];
export const BUNDLED_STUDIES: readonly string[] = [...STUDY_FILES.keys()];
export const BUNDLED_DATASETS: readonly string[] = [...DATA_FILES.keys()];

export function bundledFile(kind: keyof typeof FILES, name: string): SourceFile | undefined {
  const content = FILES[kind].get(name);
  return content === undefined ? undefined : { name: `${name}.${kind === "dataset" ? "csv" : "yaml"}`, content };
}

export function requireBundled(kind: keyof typeof FILES, name: string): SourceFile {
  const file = bundledFile(kind, name);
  if (!file) throw notFound(phrase(`kind/${kind}`), name, [...FILES[kind].keys()]);
  return file;
}

export const bundledModels: ModelSource = { find: (name) => bundledFile("model", name), names: () => BUNDLED_MODELS };

export function bundledModel(name: string): Model {
  const { content, name: file } = requireBundled("model", name);
  return parseModel(content, file);
}

export function bundledTable(name: string): FoundTable {
  return { file: openTableSync(requireBundled("dataset", name)), origin: { name } };
}
