import { Checker } from "../document/checker";
import { type Document, documentOf } from "../document/document";
import { distinctWarnings } from "../errors";
import type { Model } from "../model/model";
import { valuesOf } from "../model/values";
import { changeFaults, checkChanges } from "../simulation/changes";
import { checkProtocol, type Protocol } from "../simulation/protocol";
import { checkAssignments, checkSettings } from "../simulation/settings";
import { checkSweep, checkTargets, checkVary } from "./check-batches";
import { checkWhole } from "./check-whole";
import { checkPublished } from "./published";
import { type ShapedStudy, type StudySpec, studySchema } from "./schema";
import type { Scenario, Study } from "./study";

const DEFAULT_SEED = 1;

/** Checks a study that is given as an object, with the keys of a study file and a checked model as its `model`. */
export function defineStudy(spec: Omit<StudySpec, "model"> & { model: Model }): Study {
  return checkStudy(documentOf({ ...spec, model: spec.model.name }), () => spec.model);
}

/** `findModel` is given the study's `model` as written. It reports through the checker if there is no such model. */
export function checkStudy(document: Document, findModel: (reference: string, checker: Checker) => Model): Study {
  const checker = new Checker(document);
  const spec = checker.shape(studySchema);
  const model = findModel(spec.model, checker);
  const protocol = checkProtocol(checker, model, spec);
  const assignments = checkAssignments(checker, model, ["set"], spec.set);
  const sweep = checkSweep(checker, model, spec);
  const scenarios = checkScenarios(checker, protocol, spec);
  const stages = {
    sweep,
    targets: checkTargets(checker, protocol, spec),
    vary: checkVary(checker, model, spec),
    ...sampleSizes(spec),
  };
  checker.stopIfFaulty();

  const settings = checkSettings(checker, model, ["set"], new Map(), assignments);
  checker.stopIfFaulty();
  for (const [index, scenario] of scenarios.entries()) {
    const own = checkSettings(checker, model, ["scenarios", index, "set"], settings, scenario.assignments);
    checker.stopIfFaulty();
    for (const fault of changeFaults(model, scenario.changes, valuesOf(model, own).parameters)) checker.report(fault);
  }
  checker.stopIfFaulty();

  const { name, title, description, source, seed = DEFAULT_SEED } = spec;
  const study = { name, title, description, source, seed, protocol, settings, scenarios, ...stages, warnings: [] };
  checkWhole(checker, study);
  return { ...study, warnings: distinctWarnings([...model.warnings, ...checker.warnings]) };
}

/** A stage that is named with nothing after it gets its usual size. */
function sampleSizes({ uncertainty, sensitivity }: ShapedStudy): Pick<Study, "uncertainty" | "sensitivity"> {
  const { sobol, prcc, morris } = sensitivity ?? {};
  return {
    uncertainty: uncertainty === undefined ? 0 : (uncertainty?.samples ?? 1024),
    sensitivity: {
      sobol: sobol === undefined ? 0 : (sobol?.samples ?? 4096),
      prcc: prcc === undefined ? 0 : (prcc?.samples ?? 2000),
      morris: morris === undefined ? 0 : (morris?.trajectories ?? 100),
      tornado: sensitivity !== undefined,
    },
  };
}

function checkScenarios(checker: Checker, protocol: Protocol, spec: ShapedStudy): Scenario[] {
  const { model, days } = protocol;
  const specs = spec.scenarios?.length ? spec.scenarios : [{ name: "baseline" }];
  const shared = checkChanges(checker, model, days, ["changes"], spec.changes);
  const names = new Set<string>();
  return specs.map(({ name, description, set, changes, published }, index) => {
    const path = ["scenarios", index];
    if (names.has(name)) {
      const message = `duplicate name "${name}" among the scenarios`;
      checker.report({ path: [...path, "name"], code: "duplicate-name", message, remedy: "Rename one of the two." });
    }
    names.add(name);
    const own = checkChanges(checker, model, days, [...path, "changes"], changes);
    return {
      name,
      description,
      assignments: checkAssignments(checker, model, [...path, "set"], set),
      changes: own.length > 0 ? [...shared, ...own] : shared,
      published: checkPublished(checker, protocol, [...path, "published"], published),
    };
  });
}
