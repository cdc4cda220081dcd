import { lazyByKey } from "@wabah/base";
import { type Analysis, describeModel, type Model, type ModelDescription, parseModel } from "@wabah/core";
import { type ModelOutline, outlineOf, type Ranking, rankingsOf } from "@wabah/core/workbench";
import { catalogueText, keptModel, namedModel, namedModels } from "@wabah/store";
import { quickAnalysis } from "../models/quick-analysis";
import { archive } from "../server/archive";

interface Stored {
  text: string;
  written: Model;
}

export function model(name: string): Stored | undefined {
  if (!namedModels(archive()).find(name)) return undefined;
  return { text: catalogueText(archive(), "model", name), written: namedModel(archive(), name) };
}

const outlines = lazyByKey<ModelOutline>(20);

/** Written out, a model with groups can be a hundred times the size of a page. */
export function outline(name: string): { text: string; written: ModelOutline } | undefined {
  const file = namedModels(archive()).find(name);
  if (!file) return undefined;
  const text = catalogueText(archive(), "model", name);
  return { text, written: outlines(`${name} ${text}`, () => outlineOf(parseModel(text, file.name))) };
}

export function analysis(input: {
  written: ModelOutline;
  text: string;
  vary: string | undefined;
}): Analysis | undefined {
  return quickAnalysis(input.written, input.text, input.vary);
}

export function modelKeptBy(study: string): { path: string; model: ModelDescription; rankings: Ranking[] } | undefined {
  const kept = keptModel(archive(), study);
  if (!kept) return undefined;
  const written = parseModel(kept.file.content);
  return { path: kept.path, model: describeModel(written), rankings: rankingsOf(written) };
}
