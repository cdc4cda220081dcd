import { lazy, range, type Warning } from "@wabah/base";
import { fieldOf } from "../../analysis/field";
import type { Application, Expr } from "../../language/expression/tree";
import type { Node } from "../../language/graph/graph";
import type { Values } from "../../model/values";
import { analyticMeasurer } from "../../simulation/analytic";
import { hasCounts, measureOfPoints } from "../../simulation/counted";
import type { Firing } from "../../simulation/events/firing";
import { outputTimes } from "../../simulation/protocol";
import { isLatePoint, type Measure } from "../network/ledger";
import { type Method, playerOf } from "./player";
import { emptyRun, type Plant, type Probe } from "./run";

/** What some runs start from. */
export interface Start {
  values: Values;
  /** The initial values in whole people. */
  whole: Float64Array;
  /** Those of the analyses that its outcomes ask for are added here. */
  warnings: Warning[];
}

/** Asks for the series at some of the output points. A run pauses there even if nothing is recorded. */
export interface Watch {
  /** Their positions, which rise. */
  points: readonly number[];
  /** The positions of the series, or else all of them. */
  series?: readonly number[];
  record?(point: number, values: Float64Array): void;
}

export interface Reading {
  /** The array is reused. */
  outcomes: Float64Array;
  /** New infections. */
  cases: number;
  firings: readonly Firing[];
}

export type RunReader = (start: Start, seed: number, index: number, stalls: Uint8Array, watch?: Watch) => Reading;

/**
 * Plays runs and reads them. Nothing of a run's course is kept: where one measure needs another first, as in
 * `days_above(I, peak(I) / 2)`, the run is played again from the same stream.
 */
export function runReader(plant: Plant, method: Method): RunReader {
  const { program, ledger, probeOf } = plant;
  const { from = 0, days, model } = program.protocol;
  const { measures, counts } = ledger;
  const [run, play, times] = [emptyRun(plant), playerOf(plant, method), outputTimes(program.protocol)];
  const readOutcomes = probeOf(ledger.outcomes);
  const seriesProbes = new Map<string | undefined, Probe>();
  const seriesProbe = (positions?: readonly number[]): Probe => {
    const key = positions?.join();
    if (!seriesProbes.has(key))
      seriesProbes.set(key, probeOf(positions?.map((at) => ledger.series[at]) ?? ledger.series));
    return seriesProbes.get(key) as Probe;
  };
  const plays = range(Math.max(1, ...measures.map((measure) => measure.plays)));
  const field = lazy(() => fieldOf(model));

  const probes = new Map<Node, Probe>();
  const numberOf = (node: Node): number => {
    if (node.op === "constant") return node.value;
    if (!probes.has(node)) probes.set(node, probeOf([node]));
    return (probes.get(node) as Probe)(run, run.t)[0];
  };
  const evaluate = (expr: Expr): number => numberOf(ledger.nodeOf(expr));

  const pointed = measures.flatMap((measure) =>
    measure.source === "gauge" && measure.gauge.kind === "point" ? measure : [],
  );
  const sampled = measures.flatMap((measure) => (measure.source === "points" ? measure : []));
  const samples = new Map<Measure, Float64Array>(sampled.map((measure) => [measure, new Float64Array(times.length)]));
  const [everyPoint, lastPoint] = [lazy(() => range(times.length)), [times.length - 1]];
  const pausesFor = (watch?: Watch): readonly number[] => {
    if (sampled.length > 0 || (watch && hasCounts(program.series))) return everyPoint();
    return watch?.points ?? lastPoint;
  };
  const pauseTimes = new WeakMap<readonly number[], Float64Array>();
  const counted = new Float64Array(counts.length);

  let known: { start?: Start; analyse?(call: Application): number; fixed: Map<Measure, number> } = { fixed: new Map() };
  const analysed = (start: Start, measure: Measure): number => {
    if (known.start !== start) {
      const analytic = analyticMeasurer(program, field, start.values, start.warnings);
      known = { start, analyse: (call) => analytic(call, evaluate) as number, fixed: new Map() };
    }
    const value = known.fixed.get(measure) ?? (known.analyse?.(measure.call) as number);
    if (measure.plays === 0) known.fixed.set(measure, value);
    return value;
  };

  const resultOf = (start: Start, measure: Measure): number => {
    if (measure.inner.some(({ slot }) => Number.isNaN(run.extra[slot]))) return Number.NaN;
    if (measure.source === "analysis") return analysed(start, measure);
    if (measure.source === "gauge") return run.cells[measure.cell];
    return measureOfPoints(measure.call, times, samples.get(measure) as Float64Array, numberOf(measure.day));
  };

  /** Works out the measures that are known after so many plays. */
  const settle = (start: Start, played: number): void => {
    for (const measure of measures) {
      if (measure.plays !== played) continue;
      const value = resultOf(start, measure);
      run.extra[measure.slot] = Number.isFinite(value) ? value : Number.NaN;
    }
  };

  return (start, seed, index, stalls, watch) => {
    const [points, readSeries] = [pausesFor(watch), seriesProbe(watch?.series)];
    const pauses = pauseTimes.get(points) ?? Float64Array.from(points, (point) => times[point]);
    pauseTimes.set(points, pauses);
    run.parameters.set(start.values.parameters);
    run.extra.fill(Number.NaN);
    settle(start, 0);

    let firings: readonly Firing[] = [];
    for (const played of plays) {
      let watched = 0;
      const visit = (pause: number): void => {
        for (let at = 0; at < counts.length; at++) {
          const { slot, cell } = counts[at];
          run.extra[slot] = run.cells[cell] - counted[at];
          counted[at] = run.cells[cell];
        }
        for (const measure of sampled) (samples.get(measure) as Float64Array)[pause] = numberOf(measure.node);
        if (played === 0 && watch?.record && watch.points[watched] === points[pause])
          watch.record(watched++, readSeries(run, run.t));
      };
      const dayOf = ({ day }: (typeof pointed)[number]): number => (numberOf(day) >= from ? numberOf(day) : Infinity);
      counted.fill(0);
      firings = play(run, {
        seed,
        index,
        initial: start.whole,
        points: pointed.map((measure) => [measure.gauge.cell, dayOf(measure)]),
        stops: pointed.filter((measure) => !isLatePoint(measure)).map(dayOf),
        pauses,
        visit,
        stalls,
      });
      settle(start, played + 1);
    }
    return { outcomes: readOutcomes(run, days), cases: run.cells[ledger.casesCell], firings };
  };
}
