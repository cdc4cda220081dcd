import { ComputationError, message } from "@wabah/base";
import { isOperation, type Node, schedule } from "../language/graph/graph";
import { enclose, type Interval } from "../language/graph/interval";
import { stepAt } from "../language/graph/steps";
import type { Segment } from "./integrate";

const MOST_SEGMENTS = 200_000;
/** Bounds that stay open over a span this short, relative to the day, are settled by the value at its end. */
const RESOLUTION = 1e-9;
/** Each segment keeps the values of all the switches. This many take over a gigabyte. */
const MOST_VALUES = 150_000_000;
const MOST_BOUNDS = 200_000;

/**
 * Finds the moments at which conditions on time flip, however brief the spell between them.
 *
 * Sampling could miss a short campaign. Interval arithmetic instead proves that a condition holds its value over a whole
 * span, and halves any span for which it cannot, down to the first floating-point time at which the value differs.
 *
 * `steered` has new values for the first timetable's switches, where the caller sets those as the solve goes on.
 */
export function segmentFinder(
  conditions: readonly Node[],
): (parameters: Float64Array, days: number) => (t: number, steered?: Float64Array) => Segment {
  // A timetable is followed once, at the first of its switches.
  const leaders: number[] = [];
  // A condition that reads no parameter, such as a weekend, flips at the same moments in every solve of a fit.
  const found: (Map<string, number> | undefined)[] = [];
  const followed = conditions.flatMap((condition, index) => {
    const { timetable } = condition;
    leaders[index] = timetable && conditions[index - 1]?.timetable === timetable ? leaders[index - 1] : index;
    if (leaders[index] !== index) return [];
    const nodes = schedule([condition]);
    const inner = new Set(nodes.flatMap(({ op, value }) => (op === "switch" ? leaders[value] : [])));
    const isFixed = !timetable && nodes.every(({ op }) => op !== "parameter") && [...inner].every((at) => found[at]);
    found[index] = isFixed ? new Map() : undefined;
    return { index, condition, nodes, inner: [...inner] };
  });

  return (parameters, days) => {
    const [switches, flips, renewed] = [0, 1, 2].map(() => new Float64Array(leaders.length));
    const timetables = followed.map(({ index, condition }) =>
      condition.timetable?.open(parameters, switches.subarray(index)),
    );
    let segments = 0;
    return (start, steered) => {
      if (++segments > MOST_SEGMENTS) throw tooManyFlips(start);
      if (segments * switches.length > MOST_VALUES)
        throw new ComputationError({ ...message("too-many-switches/overlapping", { day: start }), day: start });
      if (steered) {
        switches.set(steered);
        [flips[0], renewed[0]] = [Infinity, segments];
      }
      let end = days;
      for (const [at, { index, condition, nodes, inner }] of followed.entries()) {
        if (flips[index] <= start || inner.some((other) => renewed[other] === segments)) {
          const timetable = timetables[at];
          if (timetable) flips[index] = timetable(start);
          else if (condition.steps) ({ value: switches[index], until: flips[index] } = stepAt(condition.steps, start));
          else {
            const bounds = (span: Interval): Interval => boundsOver(nodes, span, parameters, switches);
            // Beyond the next flip of a switch that it reads, this condition is another function of time.
            const horizon = Math.min(days, ...inner.map((other) => flips[other]));
            const [key, [value]] = [`${start} ${horizon}`, bounds([start, start])];
            const flip = found[index]?.get(key) ?? firstFlip(bounds, value, start, horizon);
            found[index]?.set(key, flip);
            [switches[index], flips[index]] = [value, flip];
          }
          renewed[index] = segments;
        }
        end = Math.min(end, flips[index]);
      }
      return { start, end, switches: switches.slice() };
    };
  };
}

/** All the segments from one day to another. */
export function segmentsBetween(segmentFrom: (t: number) => Segment, from: number, to: number): Segment[] {
  const segments: Segment[] = [];
  for (let t = from; t < to; t = segments[segments.length - 1].end) segments.push(segmentFrom(t));
  return segments;
}

/** The positions of the parameters on which the segments depend. */
export function parametersBehind(conditions: readonly Node[]): number[] {
  const timetables = new Set(conditions.flatMap(({ timetable }) => timetable ?? []));
  const read = schedule(conditions).flatMap(({ op, value }) => (op === "parameter" ? value : []));
  return [...read, ...[...timetables].flatMap(({ reads }) => reads)];
}

function firstFlip(bounds: (span: Interval) => Interval, value: number, start: number, horizon: number): number {
  const holds = (span: Interval): boolean => bounds(span).every((bound) => bound === value || Object.is(bound, value));
  const spans: Interval[] = [[start, horizon]];
  for (let span = spans.pop(), count = 0; span; span = spans.pop()) {
    if (++count > MOST_BOUNDS) throw tooManyFlips(start);
    if (holds(span)) continue;
    const [low, high] = span;
    const middle = low + (high - low) / 2;
    const isShort = high - low < RESOLUTION * Math.max(1, high);
    if (isShort && holds([high, high])) continue;
    if (middle === low || middle === high || high - low < 1e-30) return high;
    spans.push([middle, high], [low, middle]);
  }
  return horizon;
}

function boundsOver(
  nodes: readonly Node[],
  span: Interval,
  parameters: Float64Array,
  switches: Float64Array,
): Interval {
  const known = new Map<Node, Interval>();
  let bounds = span;
  for (const node of nodes) {
    if (isOperation(node))
      bounds = enclose(
        node.op,
        node.args.map((arg) => known.get(arg) as Interval),
      );
    else if (node.op === "time") bounds = span;
    else {
      const value = node.op === "constant" ? node.value : (node.op === "switch" ? switches : parameters)[node.value];
      bounds = [value, value];
    }
    known.set(node, bounds);
  }
  return bounds;
}

function tooManyFlips(day: number): ComputationError {
  return new ComputationError({ ...message("too-many-switches", { day }), day });
}
