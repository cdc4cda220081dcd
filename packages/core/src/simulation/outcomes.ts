import { message, type Warning } from "@wabah/base";
import type { Field } from "../analysis/field";
import { reduce } from "../language/expression/evaluate";
import { NUMBERS } from "../language/expression/primitives";
import { printExpression } from "../language/expression/print";
import type { Application, Expr } from "../language/expression/tree";
import { indexByName } from "../model/model";
import type { Values } from "../model/values";
import { pieceAt } from "../solve/trajectory";
import { analyticMeasurer } from "./analytic";
import { parametersOn } from "./changes";
import { countReader, hasCounts, measureOfPoints } from "./counted";
import type { Curve } from "./curve";
import { isStillRising } from "./ending";
import { type Course, peakOf, spells, totalOf, valueOn } from "./measures";
import type { Program, Subject } from "./program";
import { outputTimes } from "./protocol";
import type { Reader } from "./reader";
import { peakDayOf, waverings } from "./solver-error";

/** Gives the value of a measure, given the means to evaluate its other arguments. */
export type Measurer = (call: Application, evaluate: (expr: Expr) => number) => number;

/**
 * The outcomes in the protocol's order, with NaN for one that has no value. Parameters have their values of the first
 * day.
 */
export function outcomesOf({ protocol, changes }: Program, values: Values, measurer: Measurer): Float64Array {
  const { model, outcomes } = protocol;
  const [parameterAt, outcomeAt] = [indexByName(model.parameters), indexByName(outcomes)];
  const parameters = parametersOn(model, changes, values.parameters, protocol.from ?? 0);
  const known = new Map<Expr, number>();
  const evaluate = (expr: Expr): number => {
    const value = known.get(expr) ?? reduce(expr, NUMBERS, { name, measure });
    known.set(expr, value);
    return value;
  };
  // A solve that still has `baseline` in its outcomes is the baseline's own.
  const measure = (call: Application): number =>
    call.op === "baseline" ? evaluate(call.args[0]) : measurer(call, evaluate);
  const name = (key: string): number => {
    const position = parameterAt.get(key);
    return position === undefined ? evaluate(outcomes[outcomeAt.get(key) as number].expr) : parameters[position];
  };
  return Float64Array.from(outcomes, ({ expr }) => (Number.isFinite(evaluate(expr)) ? evaluate(expr) : Number.NaN));
}

/** Takes measures from the dense output of a solve. */
export function denseMeasurer(
  program: Program,
  field: () => Field,
  values: Values,
  course: () => Course,
  warnings: Warning[],
): Measurer {
  const { from: first = 0, days, rtol } = program.protocol;
  const analytic = analyticMeasurer(program, field, values, warnings, (day) =>
    day >= first && day <= days ? steeredParameters(program, values, course(), day) : undefined,
  );
  const measure = (call: Application, evaluate: (expr: Expr) => number, day: number): number => {
    const subject = program.subjects.get(call) as Subject;
    if (hasCounts(subject)) {
      const times = outputTimes(program.protocol);
      const read = countReader({ program, parameters: values.parameters, course: course(), evaluate }, subject);
      return measureOfPoints(
        call,
        times,
        times.map((t, index) => read(times[index - 1] ?? first, t)[0]),
        day,
      );
    }
    const measured = subject.nested.map(evaluate);
    if (measured.some(Number.isNaN)) return Number.NaN;
    const curveOf = (reader: Reader): Curve => {
      const read = reader(values.parameters, measured);
      return (piece, t) => read(piece, t)[0];
    };
    const curve = curveOf(subject.read);

    switch (call.op) {
      case "total":
        return totalOf(course(), curve, rtol);
      case "peak": {
        const { value } = peakOf(course(), curve);
        const last = valueOn(course(), curve, days);
        // A curve that has levelled off has reached its height, though not on any one day.
        if (last >= value - rtol * Math.abs(value) && isStillRising(program.protocol, course(), curve))
          warnings.push(message("peak-at-end", { series: printExpression(call.args[0]) }));
        return value;
      }
      case "peak_day":
        return peakDayOf(course(), curve, rtol);
      case "first_day":
      case "days_above": {
        const relativeGap = subject.relativeGap && curveOf(subject.relativeGap);
        const found = spells(course(), { holds: curve, gaps: subject.gaps.map(curveOf), relativeGap });
        const level = relativeGap ? waverings(course(), relativeGap, rtol) : [];
        if (call.op === "first_day") {
          for (const [day] of found) if (!level.some(([from, to]) => from < day && day < to)) return day;
          return Number.NaN;
        }
        if (level.length > 0) warnings.push(message("wavering", { measure: printExpression(call), day: level[0][0] }));
        return [...found].reduce((total, [from, to]) => total + (to - from), 0);
      }
      default:
        return valueOn(course(), curve, day);
    }
  };

  return (call, evaluate) => {
    // A count belongs to an output point, and an equilibrium has none.
    if (call.op === "new") return Number.NaN;
    const analysed = analytic(call, evaluate);
    if (analysed !== undefined) return analysed;
    const day = call.op === "at" ? evaluate(call.args[1]) : call.op === "final" ? days : first;
    if (day < first || day > days)
      warnings.push(message("outside-simulation", { measure: printExpression(call), first, days }));
    const value = measure(call, evaluate, day);
    if (call.op === "peak_day" && value === days)
      warnings.push(message("peak-at-end", { series: printExpression(call.args[0]) }));
    return value;
  };
}

/** The parameters on a day of a solve that has events. */
export function steeredParameters(
  { events }: Program,
  values: Values,
  course: Course,
  day: number,
): Float64Array | undefined {
  const { switches } = pieceAt(course.trajectory, day);
  return events?.parameters(day, values.initial, values.parameters, switches).slice();
}
