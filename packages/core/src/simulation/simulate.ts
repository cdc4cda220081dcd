import type { Warning } from "@wabah/base";
import { byName, orNull } from "@wabah/base";
import { Checker } from "../language/document/checker";
import { documentOf } from "../language/document/document";
import { checkChanges } from "../model/check-changes";
import { type ChangeDescription, describeChange } from "../model/describe-change";
import { type Model, namesOf } from "../model/model";
import { checkAssignments, checkSettings } from "../model/settings";
import { type Values, valuesOf } from "../model/values";
import type { Effort } from "../solve/integrate";
import { changeFaults, lateWarnings } from "./changes";
import { warnOfDayZeroReads } from "./day-zero";
import { describeFirings, type FiredEvents } from "./events/describe";
import { heldValueWarnings } from "./held-values";
import { warnOfIdleChanges } from "./idle-changes";
import { buildProgram, type Program } from "./program";
import { checkProtocol, outputTimes } from "./protocol";
import { type ShapedSimulation, type SimulationOptions, simulationSchema } from "./schema";
import { simulatorFor } from "./simulator";

export interface Simulation extends FiredEvents {
  time: number[];
  /** `null` where a series has no value, as at a division by zero. */
  series: Record<string, (number | null)[]>;
  outcomes: Record<string, number | null>;
  /** The model's own and then the given ones, if any is an event. */
  changes?: ChangeDescription[];
  effort: Effort;
  warnings: Warning[];
}

/** Solves a model once. Throws an `InputError` for faulty options, and a `ComputationError` if the solve fails. */
export function simulate(model: Model, options: SimulationOptions = {}): Simulation {
  const checker = new Checker(documentOf(options));
  const { program, values } = checkSimulation(checker, model, checker.shape(simulationSchema));
  const { protocol, changes } = program;
  const solved = simulatorFor(program)(values);
  const times = outputTimes(protocol);
  return {
    time: [...times],
    series: byName(
      program.seriesNames,
      solved.series(times).map((series) => Array.from(series, orNull)),
    ),
    outcomes: byName(namesOf(protocol.outcomes), Array.from(solved.outcomes(), orNull)),
    ...(program.events && { changes: changes.map(describeChange) }),
    ...describeFirings(solved.firings(), changes, protocol.days),
    effort: solved.effort(),
    warnings: [
      ...model.warnings,
      ...checker.warnings,
      ...solved.warnings(),
      ...heldValueWarnings(model, changes, solved.firings(), protocol.days),
    ],
  };
}

export function checkSimulation(
  checker: Checker,
  model: Model,
  spec: ShapedSimulation,
): { program: Program; values: Values } {
  const protocol = checkProtocol(checker, model, spec);
  const assignments = checkAssignments(checker, model, ["set"], spec.set);
  const changes = [...model.changes, ...checkChanges(checker, model, protocol.days, ["changes"], spec.changes)];
  checker.stopIfFaulty();
  const values = valuesOf(model, checkSettings(checker, model, ["set"], new Map(), assignments));
  checker.stopIfFaulty();
  for (const fault of changeFaults(model, changes, values.parameters)) checker.report(fault);
  checker.stopIfFaulty();
  checker.warnings.push(...lateWarnings(model, changes, values.parameters, protocol.days));
  warnOfIdleChanges(checker, protocol, changes);
  warnOfDayZeroReads(checker, protocol, changes);
  return { program: buildProgram(protocol, changes), values };
}
