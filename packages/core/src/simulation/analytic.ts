import type { Warning } from "@wabah/base";
import { lazy, message } from "@wabah/base";
import { type Case, startOf, withParameters } from "../analysis/case";
import { elasticitiesOf } from "../analysis/elasticity";
import { findEquilibria, ruleWarnings } from "../analysis/equilibria";
import type { Field } from "../analysis/field";
import { growthRateOf } from "../analysis/next-generation";
import { type BasicReproduction, basicReproduction, frozenReproduction } from "../analysis/r0";
import { isLarge, sizeOf } from "../analysis/size";
import { printExpression } from "../language/expression/print";
import type { Application, Expr } from "../language/expression/tree";
import { ownChangesWarnings } from "../model/check-changes";
import { namesOf } from "../model/model";
import type { Values } from "../model/values";
import { segmentFinder } from "../solve/switches";
import { parametersOn } from "./changes";
import { followsState } from "./events/calendar";
import type { Program, Subject } from "./program";

/**
 * The measures that come from the equations and need no solve. It returns nothing for any other.
 * `r0` takes the parameters in force on its day. Where triggers decide those, `steeredOn` has to read them from the
 * solve. The rest take those from before any change or, in a forecast, those of the day to which it has drifted.
 */
export function analyticMeasurer(
  program: Program,
  field: () => Field,
  values: Values,
  warnings: Warning[],
  steeredOn?: (day: number) => Float64Array | undefined,
): (call: Application, evaluate: (expr: Expr) => number) => number | undefined {
  const { model, days, from = 0 } = program.protocol;
  const reproduction = (parameters: Float64Array, day: number, find = basicReproduction): BasicReproduction => {
    const r0 = find(field(), { state: values.initial, parameters, day });
    warnings.push(...r0.warnings);
    return r0;
  };
  const isForecast = program.protocol.from !== undefined;
  const held = lazy(() =>
    isForecast ? parametersOn(model, program.changes, values.parameters, from) : values.parameters,
  );
  const subject = lazy((): Case => {
    const given = { field: field(), settings: values.settings, day: from };
    return isForecast ? withParameters(given, held()) : given;
  });
  const r0 = lazy(() => {
    if (!isForecast) warnings.push(...ownChangesWarnings(model));
    return reproduction(held(), from);
  });
  const elasticities = lazy(() => {
    const found = elasticitiesOf(subject(), r0());
    warnings.push(...found.warnings);
    return found.values;
  });
  const endemic = lazy(() => {
    if (field().timing(held()).kind === "periodic") {
      warnings.push(message("no-equilibrium"));
      return undefined;
    }
    if (isLarge(model)) {
      warnings.push(message("too-large/equilibria", sizeOf(model)));
      return undefined;
    }
    if (!isForecast && program.changes.length > model.changes.length) warnings.push(message("before-changes"));
    const { equilibria } = findEquilibria(field(), startOf(subject()), r0());
    warnings.push(...ruleWarnings(field()));
    const diesOut = r0().value <= 1 && equilibria.every(({ kind }) => kind === "disease-free");
    const settled =
      diesOut && program.protocol.readsDyingOut
        ? equilibria
        : equilibria.filter(({ kind, stability }) => kind === "endemic" && stability === "stable");
    return settled.length === 1
      ? settled[0].state.map((value, i) => (field().active.includes(i) ? value : Number.NaN))
      : undefined;
  });

  return (call, evaluate) => {
    switch (call.op) {
      case "r0": {
        const day = call.args.length > 0 ? evaluate(call.args[0]) : from;
        if (Number.isNaN(day)) return day;
        const isSteered = call.args.length > 0 && program.changes.some((change) => followsState(model, change));
        const parameters = isSteered ? steeredOn?.(day) : parametersOn(model, program.changes, values.parameters, day);
        if (!parameters) return Number.NaN;
        return reproduction(parameters, day, call.args.length > 0 ? frozenReproduction : basicReproduction).value;
      }
      case "growth_rate": {
        const { value, linearisation, cycle } = r0();
        if (!linearisation || Number.isNaN(value)) return Number.NaN;
        return cycle ? cycle.growthRate() : growthRateOf(linearisation);
      }
      case "elasticity":
        return elasticities()[namesOf(model.parameters).indexOf(printExpression(call.args[0]))];
      case "endemic": {
        const rows = endemic();
        if (!rows) return Number.NaN;
        const { read, nested } = program.subjects.get(call) as Subject;
        const { switches } = segmentFinder(program.graph.switches)(values.parameters, days)(from);
        return read(values.parameters, nested.map(evaluate))({ start: from, end: from + 1, rows, switches }, from)[0];
      }
      default:
        return undefined;
    }
  };
}

/** Whether some outcome is R0 on a day whose parameters only the solve can tell. */
export function readsSteeredR0({ protocol: { model, outcomes }, changes }: Program): boolean {
  const reads = (expr: Expr): boolean =>
    expr.kind === "apply" && ((expr.op === "r0" && expr.args.length > 0) || expr.args.some(reads));
  return changes.some((change) => followsState(model, change)) && outcomes.some(({ expr }) => reads(expr));
}
