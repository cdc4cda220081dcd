import { about, byName, entry, listOf, type Message, message, type Warning } from "@wabah/base";
import { addExample, emptyReport, type SampleReport } from "../batch/report";
import { compileSampler, type SampleSpace } from "../batch/samples";
import { namesOf } from "../model/model";
import { assign } from "../model/settings";
import { cutWarnings } from "../simulation/events/firing";
import type { Program } from "../simulation/program";
import type { Method } from "./engine/player";
import { runReader, type Start } from "./engine/reader";
import { plantOf } from "./engine/run";
import { ledgerOf } from "./network/ledger";
import { networkOf } from "./network/network";
import type { Scheme } from "./network/reactions";
import { restartWarning, restlessTriggers } from "./warnings";
import { roundingWarning, wholePeople } from "./whole";

/** Some runs that follow one another. Each depends on the seed, its index and its row alone. */
export interface Request {
  seed: number;
  first: number;
  count: number;
  /** Each run's inputs in turn. */
  rows: Float64Array;
  /** The output points at which each run pauses, and `record` is given its series. They end with the last. */
  points?: readonly number[];
  /** The positions of those series, or else all of them. */
  series?: readonly number[];
  record?(run: number, point: number, values: Float64Array): void;
}

export interface Runs {
  /** For each run in turn, its outcomes. NaN where there is none. */
  outcomes: Float64Array;
  /** Each run's new infections. */
  cases: Float64Array;
  /** Its `failed` are those whose inputs were impossible. Anything that goes wrong in a run is thrown. */
  report: SampleReport;
}

/** Compiles a program for runs by chance. */
export function chanceSolvers(
  program: Program,
  scheme: Scheme,
  method: Method,
): (space: SampleSpace) => (request: Request) => Runs {
  const { model, outcomes: formulas } = program.protocol;
  const names = namesOf(formulas);
  const network = networkOf(program, scheme);
  const read = runReader(plantOf(network, ledgerOf(network)), method);
  const restless = program.events ? restlessTriggers(program.events) : [];

  return (space) => {
    const sampler = compileSampler(program, space);
    const width = space.inputs.length;
    const startOf = (row: Float64Array, warnings: Warning[]): Start | Message => {
      const [parameters, initial] = [model.parameters, model.compartments].map(
        ({ length }) => new Float64Array(length),
      );
      const settings = assign(
        model,
        new Map([...space.settings, ...space.inputs.map((name, i) => [name, row[i]] as const)]),
        space.assignments,
      );
      return (
        sampler(row, parameters, initial) ?? {
          values: { parameters, initial, settings },
          whole: wholePeople(model, scheme.units, initial),
          warnings,
        }
      );
    };

    return ({ seed, first, count, rows, points, series, record }) => {
      const outcomes = new Float64Array(count * names.length).fill(Number.NaN);
      const cases = new Float64Array(count).fill(Number.NaN);
      const [report, stalls, warnings] = [emptyReport(count), new Uint8Array(network.channels.length), [] as Warning[]];
      let known: Start | Message | undefined;
      let rounding: Warning | undefined;
      let restart: Warning | undefined;
      let cuts: Warning[] = [];
      for (let run = 0; run < count; run++) {
        const row = rows.subarray(run * width, (run + 1) * width);
        const isNew = !known || row.some((value, i) => value !== rows[(run - 1) * width + i]);
        if (!known || isNew) known = startOf(row, warnings);
        const start = known;
        if (!("whole" in start)) {
          report.failed++;
          addExample(report, "failed", () => [byName(space.inputs, row), start]);
          continue;
        }
        if (isNew) rounding ??= roundingWarning(model, start.values.initial, start.whole);
        const watch = points && { points, series, record: record?.bind(undefined, run) };
        const reading = read(start, seed, first + run, stalls, watch);
        cases[run] = reading.cases;
        for (const [at, name] of names.entries()) {
          if (Number.isFinite(reading.outcomes[at])) outcomes[run * names.length + at] = reading.outcomes[at];
          else report.missing[name] = (entry(report.missing, name) ?? 0) + 1;
        }
        if (program.events && cuts.length === 0) cuts = cutWarnings(program.events, reading.firings);
        restart ??= restartWarning(restless, reading.firings);
      }

      const stalled = network.channels.find((_, index) => stalls[index]);
      report.warnings = [
        ...(rounding ? [rounding] : []),
        ...(restart ? [restart] : []),
        ...(network.strays.length > 0 ? [message("own-events", { flows: listOf(network.strays, 3) })] : []),
        ...(stalled ? [message("empty-source", { flow: stalled.subject })] : []),
        ...[...cuts, ...warnings].map((warning) => about(warning, "about/some-runs", { warning })),
      ];
      return { outcomes, cases, report };
    };
  };
}
