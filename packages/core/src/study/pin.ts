import { suggest } from "../document/suggest";
import { readDocument, type SourceFile } from "../document/yaml";
import { checkModel, parseModel } from "../model/check";
import { checkStudy } from "./check";
import type { Study } from "./study";

/** The text of everything that a run depends on. The same inputs and engine give the same numbers. */
export interface PinnedInputs {
  study: string;
  model: string;
}

export interface PinnedStudy {
  study: Study;
  inputs: PinnedInputs;
}

/** Where a study's `model` is looked up. */
export interface ModelSource {
  find(reference: string): SourceFile | undefined;
  /** For a suggestion when nothing is found. */
  names(): Iterable<string>;
}

/** Checks a study file with its model, and keeps the text of both as they are now. */
export function pinStudy(file: SourceFile, models: ModelSource): PinnedStudy {
  const document = readDocument(file);
  const inputs = { study: document.text, model: "" };
  const study = checkStudy(document, (reference, checker) => {
    const found = models.find(reference);
    if (!found) {
      const remedy = suggest(
        reference,
        models.names(),
        'Give a name from "wabah models list" or, in a file, a path relative to it.',
      );
      return checker.refuse({
        path: ["model"],
        code: "not-found",
        message: `there is no model "${reference}"`,
        remedy,
      });
    }
    const model = readDocument(found);
    inputs.model = model.text;
    return checkModel(model);
  });
  return { study, inputs };
}

export function studyFromInputs(inputs: PinnedInputs): Study {
  return checkStudy(readDocument({ name: "study", content: inputs.study }), () => parseModel(inputs.model));
}
