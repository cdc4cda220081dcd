import { byName, orNull, type Warning } from "@wabah/base";
import { Checker } from "../language/document/checker";
import { documentOf } from "../language/document/document";
import { type Application, apply, named } from "../language/expression/tree";
import { type Model, namesOf } from "../model/model";
import { checkAssignments, checkSettings } from "../model/settings";
import { valuesOf } from "../model/values";
import { buildProgram, type Subject } from "./program";
import { checkProtocol, outputTimes } from "./protocol";
import type { SimulationOptions } from "./schema";
import { simulatorFor } from "./simulator";

export interface Preview {
  time: Float64Array;
  curve: Float64Array;
  outcomes: Record<string, number | null>;
  warnings: Warning[];
}

/** For a page that solves one model for many a `set`. It compiles once, and reads only one of the model's series. */
export function previewerOf(model: Model, series: string): (set: SimulationOptions["set"]) => Preview {
  const protocol = checkProtocol(new Checker(documentOf({})), model, {});
  const call = apply("final", named(series)) as Application;
  const outcomes = [...protocol.outcomes, { name: "the series", expr: call }];
  const program = buildProgram({ ...protocol, outcomes }, model.changes);
  const simulate = simulatorFor({ ...program, seriesNames: [series], series: program.subjects.get(call) as Subject });
  const time = outputTimes(protocol);
  return (set) => {
    const checker = new Checker(documentOf({ set }));
    const settings = checkSettings(checker, model, ["set"], new Map(), checkAssignments(checker, model, ["set"], set));
    checker.stopIfFaulty();
    const solved = simulate(valuesOf(model, settings));
    return {
      time,
      curve: solved.series(time)[0],
      outcomes: byName(namesOf(protocol.outcomes), Array.from(solved.outcomes(), orNull)),
      warnings: solved.warnings(),
    };
  };
}
