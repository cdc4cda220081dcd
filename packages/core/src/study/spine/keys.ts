import type { Path } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../language/document/checker";
import type { Vocabulary } from "../../language/document/vocabulary";
import { outcomeVocabulary, readableNames } from "../../model/formulas";
import { type Model, namesOf, type Parameter } from "../../model/model";
import { checkTarget, settableNames } from "../../model/settings";
import { parameterFault } from "../../model/values";
import type { Protocol } from "../../simulation/protocol";

/** A number of samples. */
export const sizeSchema = z.int().min(2).optional();

/** A parameter, or a compartment's initial value as one that may not be negative. Nothing if the name is unknown. */
export function checkInput(checker: Checker, model: Model, path: Path, name: string): Parameter | undefined {
  if (!checkTarget(checker, model, path, name, settableNames(model))) return undefined;
  return model.parameters.find((parameter) => parameter.name === name) ?? { name, value: 0, range: [0, null] };
}

/** Reports the first value that the input cannot take. NaN stands for one that is reported already. */
export function checkValues(
  checker: Checker,
  path: Path,
  input: Parameter | undefined,
  values: readonly number[],
): void {
  if (!input) return;
  const [fault] = values.flatMap((value) => (Number.isNaN(value) ? [] : (parameterFault(input, value) ?? [])));
  if (fault) checker.report({ ...fault, path });
}

/** What an expression about a finished solve may read: its outcomes, and measures of any series. */
export function resultVocabulary({ model, outcomes, series }: Protocol): Vocabulary {
  return outcomeVocabulary(model, namesOf(outcomes), new Set([...readableNames(model), ...namesOf(series)]));
}
