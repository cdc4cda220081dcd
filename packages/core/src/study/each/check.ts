import { complaint, distinctWarnings, InputError, LIMITS } from "@wabah/base";
import { Checker } from "../../language/document/checker";
import type { Document } from "../../language/document/document";
import type { SourcedTable } from "../../methods/data/request";
import { checkSize, checkStudy, type FindModel } from "../check";
import type { PlaceData } from "../place";
import { type CheckPlace, type Study, stages, studySchema } from "../study";
import { placeFailure, sharedFault } from "./failure";
import { cutLike, joinPlaces, type SplitPlace, type SplitTable } from "./split";

/** Checks a study with the tables that it asks for, which are split if it has `each`. */
export function checkWithTables(
  document: Document,
  findModel: FindModel,
  tables: readonly (SourcedTable | SplitTable)[],
): Study {
  const checker = new Checker(document);
  if (tables.every((table) => "columns" in table)) return checkStudy(document, findModel, tables);
  const split = joinPlaces(checker, tables as SplitTable[]);
  if (split.length > LIMITS.places)
    checker.refuse({ path: ["each"], ...complaint("limit/places", { count: split.length, limit: LIMITS.places }) });
  const check = placeChecker(document, findModel);
  const study = firstSound(check, split);
  const places = split.map(
    ({ name, tables: own }): PlaceData =>
      own instanceof InputError
        ? { name, error: placeFailure(own) }
        : { name, tables: cutLike(study.data?.tables ?? [], own) },
  );
  return withPlaces(document, study, check, places);
}

export function checkPinnedPlaces(document: Document, findModel: FindModel, places: readonly PlaceData[]): Study {
  const check = placeChecker(document, findModel);
  const readable = places.flatMap((place) => (place.error ? [] : place));
  return withPlaces(document, firstSound(check, readable), check, places);
}

/** The model is read once for all the places. */
export function placeChecker(document: Document, findModel: FindModel): CheckPlace {
  const checker = new Checker(document);
  const model = findModel(checker.shape(studySchema), checker);
  return (tables) => checkStudy(document, () => model, tables);
}

/** One sound place shows that the study is sound. The others are checked as they are computed. */
function firstSound(check: CheckPlace, places: readonly SplitPlace[]): Study {
  const faults: { name: string; error: InputError }[] = [];
  for (const { name, tables } of places) {
    if (tables instanceof InputError) continue;
    try {
      return check(tables);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ name, error });
    }
  }
  throw sharedFault(
    faults.length > 0 ? faults : places.map(({ name, tables }) => ({ name, error: tables as InputError })),
  );
}

function withPlaces(document: Document, study: Study, check: CheckPlace, places: readonly PlaceData[]): Study {
  const checker = new Checker(document);
  checkSize(checker, study, places.length);
  const points = stages.reduce((total, stage) => total + (stage.storedPoints?.(study) ?? 0), 0);
  if (places.length * points > LIMITS.storedPoints)
    checker.refuse({ path: ["each"], ...complaint("limit/stored-points", { limit: LIMITS.storedPoints }) });
  return {
    ...study,
    warnings: distinctWarnings([...study.protocol.model.warnings, ...document.warnings]),
    each: { column: checker.shape(studySchema).each as string, places, check },
  };
}
