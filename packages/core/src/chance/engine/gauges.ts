import type { Node } from "../../language/graph/graph";
import type { Curve } from "../../simulation/curve";
import { peakOf, spells, totalOf } from "../../simulation/measures";
import { gapsIn } from "../../simulation/program";
import { type Gauge, isTimed } from "../network/ledger";
import type { Plant, Run } from "./run";

/** Keeps the gauges of a run up to date. */
export interface Keeper {
  reset(run: Run): void;
  /** The state stands as it is from one time to another. */
  hold(run: Run, from: number, to: number): void;
  /** The state is passed through at a time. */
  glance(run: Run, t: number): void;
  /** What each event of each channel would add to the totals, for `credit`. */
  weigh(run: Run, t: number): Float64Array;
  credit(run: Run, weights: Float64Array, channel: number, events: number): void;
}

const OPENING: Record<Gauge["kind"], number[]> = {
  total: [0, 0],
  peak: [-Infinity, Number.NaN],
  spell: [Infinity, 0],
  point: [Number.NaN, Infinity],
};

/** A series that moves with the time is followed in pieces, of which a whole run has at least this many. */
const PIECES = 256;

export function keeperOf(plant: Plant): Keeper {
  const { program, channels, ledger, probeOf } = plant;
  const { gauges } = ledger;
  const opening = Float64Array.from(gauges.flatMap(({ kind }) => OPENING[kind]));
  const held = gauges.filter(({ kind, node }) => kind !== "point" && node !== program.graph.zero && !isTimed(node));
  const followers = gauges
    .filter(({ kind, node }) => kind !== "point" && isTimed(node))
    .map((gauge) => followerOf(plant, gauge));
  const peaks = gauges.filter(({ kind }) => kind === "peak");
  const points = gauges.flatMap(({ kind, cell, node }) => (kind === "point" ? { cell, read: probeOf([node]) } : []));
  const [readHeld, readPeaks] = [held, peaks].map((some) => probeOf(some.map(({ node }) => node)));

  const weights: Node[] = [];
  const credits = channels.map((): { cell: number; at: number }[] => []);
  for (const { cell, weights: own } of gauges)
    for (const [channel, weight] of own) credits[channel].push({ cell, at: weights.push(weight) - 1 });
  const fixed = weights.every(({ op }) => op === "constant") && Float64Array.from(weights, ({ value }) => value);

  /** Reads those whose day has come. A day of Infinity marks one that has been read. */
  const readPoints = (run: Run, before: number, by: number): void => {
    for (const { cell, read } of points) {
      const day = run.cells[cell + 1];
      if (day < before || day <= by) run.cells.set([read(run, day)[0], Infinity], cell);
    }
  };

  return {
    reset: ({ cells }) => cells.set(opening),
    hold(run, from, to) {
      const { cells } = run;
      const values = held.length > 0 ? readHeld(run, from) : cells;
      for (let index = 0; index < held.length; index++) {
        const { kind, cell } = held[index];
        const value = values[index];
        if (kind === "total") cells[cell] += value * (to - from);
        else if (kind === "peak") raise(cells, cell, value, from);
        else if (Math.abs(value) > 0) extend(cells, cell, from, to);
      }
      for (const follow of followers) follow(run, from, to);
      readPoints(run, to, -Infinity);
    },
    glance(run, t) {
      const values = peaks.length > 0 ? readPeaks(run, t) : run.cells;
      for (let index = 0; index < peaks.length; index++) raise(run.cells, peaks[index].cell, values[index], t);
      readPoints(run, -Infinity, t);
    },
    weigh: fixed ? () => fixed : probeOf(weights),
    credit({ cells }, values, channel, events) {
      for (const { cell, at } of credits[channel]) cells[cell] += events * values[at];
    },
  };
}

function raise(cells: Float64Array, cell: number, value: number, day: number): void {
  if (!(value > cells[cell])) return;
  cells[cell] = value;
  cells[cell + 1] = day;
}

function extend(cells: Float64Array, cell: number, from: number, to: number): void {
  if (from < cells[cell]) cells[cell] = from;
  cells[cell + 1] += to - from;
}

/** While the state stands still, such a series is a smooth curve, which is measured as the solver's are. */
function followerOf({ program: { graph, protocol }, probeOf }: Plant, { kind, node, cell }: Gauge): Keeper["hold"] {
  const longest = (protocol.days - (protocol.from ?? 0)) / PIECES;
  const probes = [node, ...(kind === "spell" ? graph.withoutSwitches(() => gapsIn(graph, node)) : [])].map((own) =>
    probeOf([own]),
  );
  return (run, from, to) => {
    const { cells, state, switches } = run;
    const [curve, ...gaps] = probes.map(
      (read): Curve =>
        (_, t) =>
          read(run, t)[0],
    );
    for (let start = from; start < to; start += longest) {
      const trajectory = [{ start, end: Math.min(to, start + longest), rows: state, switches }];
      const course = { trajectory, samplesPerPiece: () => 2 };
      if (kind === "total") cells[cell] += totalOf(course, curve, protocol.rtol);
      else if (kind === "spell")
        for (const spell of spells(course, { holds: curve, gaps })) extend(cells, cell, ...spell);
      else {
        const { value, day } = peakOf(course, curve);
        raise(cells, cell, value, day);
      }
    }
  };
}
