import { distinctWarnings, lazy, message, type Warning } from "@wabah/base";
import { fieldOf } from "../analysis/field";
import { hasCheapRt, MOST_FOR_DAILY_RT } from "../analysis/size";
import { hasReproductionNumber, RT } from "../model/model";
import type { Values } from "../model/values";
import type { Effort } from "../solve/integrate";
import { pieceAt } from "../solve/trajectory";
import { countReader, hasCounts } from "./counted";
import { burdenOf, type Ending, endingOf } from "./ending";
import type { Firing } from "./events/firing";
import type { Course } from "./measures";
import { negativeCompartments } from "./negative";
import { denseMeasurer, outcomesOf, steeredParameters } from "./outcomes";
import type { Program } from "./program";
import { outputTimes } from "./protocol";
import { solverFor } from "./solve";

/** One solve, from which series and outcomes are read as they are needed. */
export interface Solved {
  /** Each of the program's series at some of the output points. */
  series(times: Float64Array): Float64Array[];
  outcomes(): Float64Array;
  ending(): Ending;
  burden(from: number, to: number): number;
  effort(): Effort;
  firings(): readonly Firing[];
  /** Those of the last day, if there are events. */
  finalParameters(): Float64Array | undefined;
  /** Those of the solve, and of whatever has been read from it so far. */
  warnings(): Warning[];
}

/** Compiles a program once, to be solved for many sets of values. */
export function simulatorFor(program: Program): (values: Values) => Solved {
  const { protocol } = program;
  const solve = solverFor(program);
  const field = lazy(() => fieldOf(protocol.model));
  return (values) => {
    const warnings: Warning[] = [];
    const solution = lazy(() => {
      const solved = solve(values);
      warnings.push(...solved.warnings, ...negativeCompartments(protocol, values, solved.trajectory));
      return solved;
    });
    const course = (): Course => {
      const { trajectory } = solution();
      return { trajectory, samplesPerPiece: (index) => trajectory[index].rows.length / values.initial.length };
    };
    return {
      series(times) {
        warnings.push(...missingRt(program));
        return sample(program, values.parameters, course(), times);
      },
      outcomes: () => outcomesOf(program, values, denseMeasurer(program, field, values, course, warnings)),
      ending: () => endingOf(protocol, course()),
      burden: (from, to) => burdenOf(protocol, course(), from, to),
      effort: () => solution().effort,
      firings: () => solution().firings,
      finalParameters: () => steeredParameters(program, values, course(), protocol.days),
      warnings: () => distinctWarnings(warnings),
    };
  };
}

/** Someone who wrote a model out by hand is used to having Rt. With groups it would be said of nearly every run. */
function missingRt({ protocol: { model }, seriesNames }: Program): Warning[] {
  const isMissing = !model.written && hasReproductionNumber(model) && !hasCheapRt(model) && !seriesNames.includes(RT);
  return isMissing ? [message("too-large/rt", { limit: MOST_FOR_DAILY_RT })] : [];
}

function sample(program: Program, parameters: Float64Array, course: Course, times: Float64Array): Float64Array[] {
  const read = seriesReader(program, parameters, course);
  const series = program.seriesNames.map(() => new Float64Array(times.length));
  for (const [index, t] of times.entries()) {
    const values = read(t);
    for (let i = 0; i < series.length; i++) series[i][index] = values[i];
  }
  return series;
}

/** The days must rise. */
function seriesReader(program: Program, parameters: Float64Array, course: Course): (day: number) => Float64Array {
  if (!hasCounts(program.series)) {
    const read = program.series.read(parameters);
    return (day) => read(pieceAt(course.trajectory, day), day);
  }
  const read = countReader({ program, parameters, course, evaluate: () => Number.NaN }, program.series);
  const points = outputTimes(program.protocol);
  let previous = 0;
  return (day) => {
    while (points[previous + 1] < day) previous++;
    return read(points[previous], day);
  };
}
