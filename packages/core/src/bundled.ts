import { MODEL_FILES, STUDY_FILES } from "../library";
import { notFound } from "./document/suggest";
import { readDocument, type SourceFile } from "./document/yaml";
import { parseModel } from "./model/check";
import type { Model } from "./model/model";
import { checkStudy } from "./study/check";
import { type ModelSource, pinStudy } from "./study/pin";
import type { Study } from "./study/study";

export const BUNDLED_MODELS: readonly string[] = [...MODEL_FILES.keys()];
export const BUNDLED_STUDIES: readonly string[] = [...STUDY_FILES.keys()];

export function bundledFile(kind: "model" | "study", name: string): SourceFile | undefined {
  const content = (kind === "model" ? MODEL_FILES : STUDY_FILES).get(name);
  return content === undefined ? undefined : { name: `${name}.yaml`, content };
}

export const bundledModels: ModelSource = { find: (name) => bundledFile("model", name), names: () => BUNDLED_MODELS };

export function bundledModel(name: string): Model {
  const file = bundledFile("model", name);
  if (!file) throw notFound("model", name, BUNDLED_MODELS);
  return parseModel(file.content, file.name);
}

export function bundledStudy(name: string): Study {
  const file = bundledFile("study", name);
  if (!file) throw notFound("study", name, BUNDLED_STUDIES);
  return pinStudy(file, bundledModels).study;
}

/** Reads a study from the text or bytes of a YAML or JSON file. Unless a model is given, it must name a bundled one. */
export function parseStudy(content: string | Uint8Array, file = "study", model?: Model): Study {
  if (model) return checkStudy(readDocument({ name: file, content }), () => model);
  return pinStudy({ name: file, content }, bundledModels).study;
}
