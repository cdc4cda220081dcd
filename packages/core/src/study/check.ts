import { complaint, distinctWarnings, LIMITS, sumOf } from "@wabah/base";
import { Checker } from "../language/document/checker";
import type { Document } from "../language/document/document";
import { inputChange, openingInputs } from "../methods/data/inputs";
import type { SourcedTable } from "../methods/data/request";
import { checkChanges } from "../model/check-changes";
import { respelt } from "../model/groups/spelling";
import type { Model } from "../model/model";
import { assign, checkAssignments, checkSettings } from "../model/settings";
import { namedValues } from "../model/values";
import { checkProtocol } from "../simulation/protocol";
import type { Basis, BasisSpec } from "./spine/basis";
import { checkCosts } from "./spine/costs";
import { type CheckedData, checkData } from "./spine/data";
import { focusOf } from "./spine/describe";
import type { Amendment } from "./spine/stage";
import { type Study, stages, studySchema } from "./study";

const DEFAULT_SEED = 1;

/** It reports through the checker if there is no such model. */
export type FindModel = (spec: Pick<BasisSpec, "model" | "infected">, checker: Checker) => Model;

/** `tables` are those that its `data` asks for, or with `each` one place's part of them. */
export function checkStudy(document: Document, findModel: FindModel, tables: readonly SourcedTable[] = []): Study {
  const checker = new Checker(document);
  checker.hasBaseline = true;
  const written = checker.shape(studySchema);
  const given = findModel(written, checker);
  checker.groups = given.groups;
  const spec = respelt(checker, written);
  const wanted = stages.map((stage) => stage.columns?.(spec) ?? []);
  const counted = stages.flatMap((stage) => stage.counted?.(spec) ?? []);
  const ending = stages.flatMap((stage) => stage.ending?.(spec) ?? []);
  const read = checkData(checker, given, spec, tables, wanted, { counted, ending });

  let amended: Amendment = { model: given, changes: [] };
  for (const stage of stages) {
    const own = stage.amend?.(checker, spec, amended.model, read.data);
    if (own) amended = { ...amended, ...own, changes: [...amended.changes, ...own.changes] };
  }
  // It gains the fields of each stage in turn.
  const study = checkBasis(checker, spec, amended, read) as Study;
  for (const [index, stage] of stages.entries())
    Object.assign(study, stage.check?.(checker, spec, study, read.columns[index]));

  for (const [index, stage] of stages.entries()) {
    checker.stopIfFaulty();
    const moved = stages.flatMap((other) => (other !== stage && other.moves?.(study)) || []);
    Object.assign(study, stage.settle?.(checker, study, { spec, columns: read.columns[index], moved }));
  }
  checker.stopIfFaulty();
  checkSize(checker, study);
  return { ...study, warnings: distinctWarnings([...study.protocol.model.warnings, ...checker.warnings]) };
}

function checkBasis(
  checker: Checker,
  spec: BasisSpec,
  { model, changes: amending, ...fields }: Amendment,
  { data, inputs, onward }: CheckedData,
): Basis {
  const { name, title, description, source, seed = DEFAULT_SEED } = spec;
  const days = spec.days ?? Math.max(model.days, data?.last ?? 0);
  const protocol = checkProtocol(checker, model, { ...spec, days, start: checker.start ?? spec.start });
  const assignments = checkAssignments(checker, model, ["set"], spec.set);
  const own = checkChanges(checker, model, protocol.days, ["changes"], spec.changes);
  if (inputs.size > 0) checker.stopIfFaulty();

  const sound = checker.isSound ? assignments : new Map();
  const values = namedValues(model, assign(model, new Map(), sound));
  const followed = [...inputs].map(([key, column]) => inputChange(checker, model, key, column, values));
  const opening = openingInputs(checker, model, followed, sound, values, onward);
  const settings = checkSettings(checker, model, ["set"], opening, sound);
  if (inputs.size > 0) checker.stopIfFaulty();
  const changes = [...followed, ...amending, ...model.changes, ...own];
  const focus = focusOf(protocol);
  const costs = checkCosts(checker, protocol, spec.cost);
  const heading = { name, title, description, source };
  return { ...heading, seed, protocol, assignments, settings, changes, data, focus, costs, warnings: [], ...fields };
}

/** Refuses now what could not be computed, or not stored at the end. */
export function checkSize(checker: Checker, study: Basis, places = 1): void {
  const solves = totalOf(({ work }) => places * work.reduce((total, one) => total + one.solves(study), 0));
  if (solves.total > LIMITS.solves)
    checker.refuse({ path: solves.path, ...complaint("limit/solves", { count: solves.total, limit: LIMITS.solves }) });
  const bytes = totalOf((stage) => places * (stage.summaryBytes?.(study) ?? 0));
  const [megabytes, limit] = [bytes.total / 2 ** 20, LIMITS.summaryBytes / 2 ** 20];
  if (megabytes > limit) checker.refuse({ path: bytes.path, ...complaint("limit/summary", { megabytes, limit }) });
}

/** Over the stages. The path is that of the one which asks for most. */
function totalOf(amountOf: (stage: (typeof stages)[number]) => number): { total: number; path: string[] } {
  const amounts = stages.map(amountOf);
  const { name, under } = stages[amounts.indexOf(Math.max(...amounts))];
  return { total: sumOf(amounts), path: under ? [under, name] : [name] };
}
