import { byName, ComputationError, entry, lazy, type Message, message, type Warning } from "@wabah/base";
import { fieldOf } from "../analysis/field";
import { hiddenNames, namesOf } from "../model/model";
import { assign } from "../model/settings";
import type { Values } from "../model/values";
import { analyticMeasurer } from "../simulation/analytic";
import { comparingOutcomes } from "../simulation/baseline";
import { hasCounts } from "../simulation/counted";
import { cutWarnings } from "../simulation/events/firing";
import { outcomesOf } from "../simulation/outcomes";
import type { Program } from "../simulation/program";
import { simulatorFor } from "../simulation/simulator";
import { kernelDriver, type Lane } from "./lanes";
import { compileOutcomes } from "./outcomes";
import { addExample, type Example, emptyReport, type SampleReport } from "./report";
import { compileSampler, type SampleSpace } from "./samples";
import { kernelTaskOf } from "./task";

export interface Batch {
  /** For each sample in turn, its outcomes. NaN where there is none. */
  outcomes: Float64Array;
  report: SampleReport;
  /** Steps that the kernel tried, and samples that it left to the scalar solver. */
  effort: { attempts: number; scalar: number };
}

/** Asks for the series on some days. `values` is reused from call to call. */
export interface Recorder {
  times: Float64Array;
  record(sample: number, time: number, values: ArrayLike<number>): void;
}

/** `rows` has each sample's inputs in turn. */
export type BatchSolver = (rows: Float64Array, recorder?: Recorder) => Batch;

/** Warnings that a sample's outcomes or report already convey. */
const UNREMARKABLE = new Set(["negative", "peak-at-end"]);

/** Compiles a program for batches. It uses the kernel wherever it can, and the scalar solver for the rest. */
export function batchSolvers(program: Program): (space: SampleSpace) => BatchSolver {
  const { model, outcomes: formulas } = program.protocol;
  const names = namesOf(formulas);
  const hidden = hiddenNames(model);
  const task = kernelTaskOf(program);
  // The baseline, set against itself, may well give 0 / 0.
  const comparing = comparingOutcomes(program.protocol);
  const drive = lazy(() => task && kernelDriver(program, task));
  const combine = task && compileOutcomes(program, task);
  const simulate = lazy(() => simulatorFor(program));
  const field = lazy(() => fieldOf(model));
  const blankValues = (): Pick<Values, "parameters" | "initial"> => ({
    parameters: new Float64Array(model.parameters.length),
    initial: new Float64Array(model.compartments.length),
  });

  return (space) => {
    const sampler = compileSampler(program, space);
    const width = space.inputs.length;
    return (rows, recorder) => {
      const count = rows.length / width;
      const outcomes = new Float64Array(count * names.length).fill(Number.NaN);
      const report = emptyReport(count);
      const effort = { attempts: 0, scalar: 0 };
      const causes = new Map<number, Message>();
      const negative: number[] = [];
      const warnings = new Map<string, Warning>();
      const [row, result] = [new Float64Array(width), new Float64Array(names.length)];
      const inputsOf = (sample: number): Float64Array => rows.subarray(sample * width, (sample + 1) * width);

      const load = (sample: number, parameters: Float64Array, initial: Float64Array): boolean => {
        for (let i = 0; i < width; i++) row[i] = rows[sample * width + i];
        const cause = sampler(row, parameters, initial);
        if (cause !== undefined) causes.set(sample, cause);
        return cause === undefined;
      };
      const valuesOf = (sample: number, { parameters, initial }: Pick<Lane, "parameters" | "initial">): Values => {
        const drawn = new Map([...space.settings, ...Object.entries(byName(space.inputs, inputsOf(sample)))]);
        return { parameters, initial, settings: assign(model, drawn, space.assignments) };
      };
      const note = (raised: readonly Warning[]): void => {
        for (const warning of raised) if (!UNREMARKABLE.has(warning.code)) warnings.set(warning.code, warning);
      };

      const solveAlone = (sample: number): void => {
        const own = blankValues();
        if (!load(sample, own.parameters, own.initial)) return;
        effort.scalar++;
        try {
          const solved = simulate()(valuesOf(sample, own));
          const series = recorder ? solved.series(recorder.times) : [];
          for (const time of recorder?.times.keys() ?? [])
            recorder?.record(
              sample,
              time,
              series.map((values) => values[time]),
            );
          outcomes.set(solved.outcomes(), sample * names.length);
          if (solved.warnings().some(({ code }) => code === "negative")) negative.push(sample);
          note(solved.warnings());
        } catch (error) {
          if (!(error instanceof ComputationError)) throw error;
          causes.set(sample, error.failure);
          for (const time of recorder?.times.keys() ?? []) recorder?.record(sample, time, []);
        }
      };

      const done = (
        sample: number,
        lane: Pick<Lane, "parameters" | "initial" | "steering">,
        measures: Float64Array,
        wentNegative = false,
      ): void => {
        if (wentNegative) negative.push(sample);
        if (program.events && lane.steering) note(cutWarnings(program.events, lane.steering.run.firings));
        if (combine) {
          combine(result, 0, undefined, lane.parameters, undefined, measures);
          for (let i = 0; i < result.length; i++)
            outcomes[sample * result.length + i] = Number.isFinite(result[i]) ? result[i] : Number.NaN;
          return;
        }
        const [values, raised, calls] = [valuesOf(sample, lane), [] as Warning[], [...(task?.positions.keys() ?? [])]];
        const analytic = analyticMeasurer(program, field, values, raised);
        outcomes.set(
          outcomesOf(program, values, (call, evaluate) => analytic(call, evaluate) ?? measures[calls.indexOf(call)]),
          sample * names.length,
        );
        note(raised);
      };

      if (!task || (recorder && hasCounts(program.series)))
        for (let sample = 0; sample < count; sample++) solveAlone(sample);
      else if (task.positions.size === 0 && !recorder) {
        const own = blankValues();
        for (let sample = 0; sample < count; sample++)
          if (load(sample, own.parameters, own.initial)) done(sample, own, result);
      } else {
        const parameters = new Float64Array(model.parameters.length);
        const readSeries = lazy(() => program.series.read(parameters));
        const visit = (sample: number, time: number, lane: Lane): void => {
          const start = recorder?.times[time] ?? 0;
          parameters.set(lane.parameters);
          recorder?.record(
            sample,
            time,
            readSeries()({ start, end: start + 1, rows: lane.state, switches: lane.switches }, start),
          );
        };
        effort.attempts = drive()?.({ count, times: recorder?.times, load, visit, done, giveUp: solveAlone }) ?? 0;
      }

      const shown = (sample: number): Example["parameters"] =>
        Object.fromEntries(space.inputs.flatMap((name, i) => (hidden.has(name) ? [] : [[name, inputsOf(sample)[i]]])));
      const example = (kind: Example["kind"], sample: number, explain: () => Message): void =>
        addExample(report, kind, () => [shown(sample), explain()]);
      for (const [sample, cause] of [...causes].sort(([a], [b]) => a - b)) example("failed", sample, () => cause);
      for (const sample of negative.sort((a, b) => a - b))
        example("negative", sample, () => message("sample/negative"));
      for (let index = 0; index < outcomes.length; index++) {
        if (!Number.isNaN(outcomes[index])) continue;
        const [sample, name] = [Math.floor(index / names.length), names[index % names.length]];
        if (causes.has(sample) || comparing.has(name)) continue;
        report.missing[name] = (entry(report.missing, name) ?? 0) + 1;
        example("missing", sample, () => message("sample/missing", { name }));
      }
      return {
        outcomes,
        effort,
        report: { ...report, failed: causes.size, negative: negative.length, warnings: [...warnings.values()] },
      };
    };
  };
}
