import { range } from "@wabah/base";
import { type Feed, kernelDriver, type Lane } from "../../batch/lanes";
import { compileSampler } from "../../batch/samples";
import { kernelTaskOf } from "../../batch/task";
import type { Application } from "../../language/expression/tree";
import { schedule } from "../../language/graph/graph";
import { compile } from "../../language/graph/javascript";
import { namesOf } from "../../model/model";
import { rtInput } from "../../simulation/reader";
import type { FitTask } from "./fit";
import type { RowProgram } from "./on-row";

/** Predicts every row for each set of estimates. It gives nothing for a set that needs the scalar solver. */
export type RowKernel = (sets: readonly (readonly number[])[]) => (Float64Array | undefined)[];

/** Writes one observation's predictions as the kernel passes its rows. */
interface RowReader {
  /** Where the kernel keeps the total of each count in the quantity. */
  totals: number[];
  /** For each stop, the rows that end there. */
  rows: { at: number; day: number; firstStop: number }[][];
  /** The counts are in `extra`, after the place of Rt. */
  read(lane: Lane, day: number): number;
  extra: Float64Array;
}

/** The kernel, stopping on the days of the rows. Nothing for a solver or a quantity that it lacks. */
export function rowKernel(
  { fit, settings }: FitTask,
  { program, quantities, valuesOn }: RowProgram,
): RowKernel | undefined {
  const counts = new Set(quantities.flatMap(({ nested }) => nested));
  const task = kernelTaskOf({
    ...program,
    subjects: new Map([...program.subjects].filter(([call]) => counts.has(call))),
  });
  if (!task || schedule(quantities.map(({ series }) => series)).includes(rtInput(program.graph))) return undefined;
  const drive = kernelDriver(program, task);
  // As on the scalar solver, a fit does not ask what its changes make of a parameter's range.
  const sample = compileSampler(
    { ...program, changes: [] },
    { settings, inputs: namesOf(fit.estimates), assignments: new Map() },
  );

  const days = fit.observations.flatMap(({ points }) => points.flatMap(({ day, since = day }) => [since, day]));
  const times = Float64Array.from(new Set(days)).sort();
  const stopOf = new Map(Array.from(times, (day, stop) => [day, stop]));
  const size = program.protocol.model.parameters.length;
  const firstOnRow = size - valuesOn(0, new Float64Array(size)).length;

  let width = 0;
  const readers = quantities.map(({ series, nested }, index): RowReader => {
    const rows = range(times.length).map((): RowReader["rows"][number] => []);
    for (const { day, since = day } of fit.observations[index].points)
      rows[stopOf.get(day) as number].push({ at: width++, day, firstStop: (stopOf.get(since) as number) + 1 });
    const [run, out, extra] = [compile([series]), new Float64Array(1), new Float64Array(1 + nested.length)];
    const own = new Float64Array(size);
    const isOnRow = schedule([series]).some(({ op, value }) => op === "parameter" && value >= firstOnRow);
    const read = ({ state, parameters, switches }: Lane, day: number): number => {
      if (isOnRow) {
        own.set(parameters);
        own.set(valuesOn(day, parameters), firstOnRow);
      }
      run(out, day, state, isOnRow ? own : parameters, switches, extra);
      return out[0];
    };
    return { totals: nested.map((call) => task.positions.get(call as Application) as number), rows, read, extra };
  });
  const [counted, levels] = [true, false].map((is) => readers.filter(({ totals }) => totals.length > 0 === is));
  const kept = [...new Set(counted.flatMap(({ totals }) => totals))];
  const places = counted.map(({ totals }) => totals.map((total) => kept.indexOf(total)));

  const row = new Float64Array(fit.estimates.length);
  const histories = new Map<Lane, Float64Array>();
  /** What each total gained on the way to each stop, for the sample that the lane has now. */
  const historyOf = (lane: Lane): Float64Array => {
    const known = histories.get(lane);
    if (known) return known;
    histories.set(lane, new Float64Array(kept.length * times.length));
    return historyOf(lane);
  };

  let sets: Parameters<RowKernel>[0] = [];
  let all = new Float64Array();
  let solved: ReturnType<RowKernel> = [];
  const feed: Feed = {
    count: 0,
    times,
    load(index, parameters, initial) {
      row.set(sets[index]);
      return sample(row, parameters, initial) === undefined;
    },
    // A count that ends on a break belongs to the period before it.
    reach(index, stop, lane, totals) {
      const history = historyOf(lane);
      for (let i = 0; i < kept.length; i++) history[i * times.length + stop] = totals[kept[i]];
      for (let series = 0; series < counted.length; series++) {
        const { rows, read, extra } = counted[series];
        for (const { at, day, firstStop } of rows[stop]) {
          for (let i = 1; i < extra.length; i++) {
            const offset = places[series][i - 1] * times.length;
            extra[i] = 0;
            for (let passed = firstStop; passed <= stop; passed++) extra[i] += history[offset + passed];
          }
          all[index * width + at] = read(lane, day);
        }
      }
    },
    visit(index, stop, lane) {
      for (const { rows, read } of levels)
        for (const { at, day } of rows[stop]) all[index * width + at] = read(lane, day);
    },
    done(index) {
      const predictions = all.subarray(index * width, (index + 1) * width);
      for (let at = 0; at < width; at++) if (!Number.isFinite(predictions[at])) return;
      solved[index] = predictions;
    },
    giveUp() {},
  };
  return (given) => {
    [sets, all, solved] = [given, new Float64Array(given.length * width), given.map(() => undefined)];
    feed.count = given.length;
    drive(feed);
    return solved;
  };
}
