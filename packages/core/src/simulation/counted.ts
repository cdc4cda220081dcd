import { sumOf } from "@wabah/base";
import { type Application, applies, type Expr } from "../language/expression/tree";
import { pieceAt } from "../solve/trajectory";
import { type Course, totalOf } from "./measures";
import type { Program, Quantities, Subject } from "./program";

/** What it takes to read one solution at its output points. */
export interface Reading {
  program: Program;
  parameters: Float64Array;
  course: Course;
  /** Gives a nested measure its value. */
  evaluate(expr: Expr): number;
}

export function hasCounts({ nested }: Quantities): boolean {
  return nested.some((expr) => applies(expr, "new"));
}

/** Returns a function that reads quantities on a day, with each `new(x)` what x moved since an earlier day. */
export function countReader(
  reading: Reading,
  { read, nested }: Quantities,
): (since: number, day: number) => Float64Array {
  const { parameters, course, evaluate } = reading;
  const parts = nested.map((expr) => (applies(expr, "new") ? counter(reading, expr) : evaluate(expr)));
  return (since, day) => {
    const measured = parts.map((part) => (typeof part === "number" ? part : part(since, day)));
    return read(parameters, measured)(pieceAt(course.trajectory, day), day);
  };
}

function counter(reading: Reading, call: Application): (since: number, day: number) => number {
  const { program, parameters, course, evaluate } = reading;
  const subject = program.subjects.get(call) as Subject;
  if (hasCounts(subject)) {
    const inner = countReader(reading, subject);
    return (since, day) => inner(since, day)[0];
  }
  const rate = subject.read(parameters, subject.nested.map(evaluate));
  return (since, day) => totalOf(course, (piece, t) => rate(piece, t)[0], program.protocol.rtol, since, day);
}

/**
 * A measure of a series that has values only at the output points. For `days_above`, the values say where it is above.
 */
export function measureOfPoints(call: Application, times: Float64Array, values: Float64Array, day: number): number {
  const holds = (value: number): boolean => Math.abs(value) > 0;
  switch (call.op) {
    case "peak":
    case "peak_day": {
      const peak = values.reduce((most, value) => (value <= most || Number.isNaN(value) ? most : value), Number.NaN);
      return call.op === "peak" ? peak : (times[values.indexOf(peak)] ?? Number.NaN);
    }
    case "total":
      return sumOf(values.subarray(1));
    case "first_day":
      return times.find((_, index) => index > 0 && holds(values[index])) ?? Number.NaN;
    case "days_above":
      return times.reduce((days, t, index) => days + (index > 0 && holds(values[index]) ? t - times[index - 1] : 0), 0);
    default:
      return day <= times[times.length - 1] ? (values[times.findLastIndex((t) => t <= day)] ?? Number.NaN) : Number.NaN;
  }
}
