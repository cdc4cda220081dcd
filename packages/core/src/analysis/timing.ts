import { NUMBERS, type Primitive } from "../language/expression/primitives";
import { Depends, isJump, isOperation, type Node, schedule } from "../language/graph/graph";

/** How some rates depend on time. `shortest` is the briefest cycle over which they vary smoothly. */
export type Timing = { kind: "constant" } | { kind: "irregular" } | Periodic;
export type Periodic = { kind: "periodic"; period: number; shortest: number };

/** A quantity as `slope * t` plus something that repeats. `slope` is NaN for one that cannot be written so. */
interface Course {
  slope: number;
  period?: number;
  /** Whether it changes sign after half its period, so that its square repeats twice as often. */
  alternates?: boolean;
  /** If it is a known number. */
  value?: number;
}

const IRREGULAR: Course = { slope: Number.NaN };
/** Periods agree to within this share, which allows for pi being typed to five places. */
const AGREEMENT = 1e-5;
/** A common period is at most this many of the longer one, as 28 years are for a week and 365.25 days. */
const MOST_ROUNDS = 30;

/**
 * Finds the period from the arithmetic itself, so that no brief pulse can be overlooked. The compartments at `empty`
 * count as zero, and a rate that is multiplied by zero as constant.
 */
export function timingOf(outputs: readonly Node[], parameters: Float64Array, empty: readonly number[] = []): Timing {
  const timed = outputs.filter(({ depends }) => depends & Depends.time);
  const isEmpty = new Set(timed.length > 0 ? empty : []);
  const courses = new Map<Node, Course>();
  const shortest = new Map<Node, number>();
  const courseOf = (node: Node): Course => courses.get(node) as Course;
  const leaf = ({ op, value }: Node): Course => {
    if (op === "time") return { slope: 1 };
    if (op === "constant" || op === "parameter")
      return { slope: 0, value: op === "constant" ? value : parameters[value] };
    return { slope: 0, value: op === "state" && isEmpty.has(value) ? 0 : undefined };
  };
  for (const node of schedule(timed)) {
    const course = isOperation(node) ? combined(node.op, node.args.map(courseOf)) : leaf(node);
    courses.set(node, course);
    // A wave or a sawtooth starts where a trend ends, and a jump leaves nothing smooth of it.
    const isWave = course.slope === 0 && node.args.some((arg) => courseOf(arg).slope !== 0);
    const spans = [(isWave && course.period) || Infinity, ...node.args.map((arg) => shortest.get(arg) ?? Infinity)];
    if (course.period && !isJump(node)) shortest.set(node, Math.min(...spans));
  }

  const { slope, period } = timed.map(courseOf).reduce((a, b) => steadyIn([a, b]), { slope: 0 });
  if (slope !== 0) return { kind: "irregular" };
  if (period === undefined) return { kind: "constant" };
  return {
    kind: "periodic",
    period,
    shortest: Math.min(period, ...timed.map((node) => shortest.get(node) ?? Infinity)),
  };
}

function combined(op: Primitive, args: readonly Course[]): Course {
  const [a, b, c] = args;
  const values = args.flatMap(({ value }) => value ?? []);
  if (values.length === args.length) return { slope: 0, value: NUMBERS.apply(op, ...values) };
  switch (op) {
    case "negate":
      return scaled(a, -1);
    case "add":
    case "subtract": {
      const slope = op === "add" ? a.slope + b.slope : a.slope - b.slope;
      return repeating(Math.abs(slope) <= 1e-12 * Math.abs(a.slope) ? 0 : slope, a.period, b.period);
    }
    case "multiply":
    case "scale":
      if (a.value !== undefined) return scaled(b, a.value);
      if (b.value !== undefined) return scaled(a, b.value);
      if (a.alternates && b.alternates && a.period === b.period) return halved(a);
      return b.alternates && a.slope === 0 && a.period === halved(b).period ? b : steadyIn(args);
    case "divide":
      return a.value === 0 ? a : b.value === undefined ? steadyIn(args) : scaled(a, 1 / b.value);
    case "power":
      return a.alternates && (b.value ?? 1) % 2 === 0 ? halved(a) : steadyIn(args);
    case "abs":
      return a.alternates ? halved(a) : steadyIn(args);
    case "select":
      return a.value === undefined ? steadyIn(args) : a.value !== 0 ? b : c;
    case "sin":
    case "cos":
      if (a.slope === 0 || Number.isNaN(a.slope)) return steadyIn(args);
      return { ...repeating(0, a.period, (2 * Math.PI) / Math.abs(a.slope)), alternates: a.period === undefined };
    case "floor":
      return a.slope === 0 ? steadyIn(args) : repeating(a.slope, a.period, 1 / Math.abs(a.slope));
    default:
      return steadyIn(args);
  }
}

function scaled(course: Course, factor: number): Course {
  return factor === 0 ? { slope: 0, value: 0 } : { ...course, slope: course.slope === 0 ? 0 : course.slope * factor };
}

function halved({ period = 0 }: Course): Course {
  return { slope: 0, period: period / 2 };
}

/** Any function of quantities that repeat. */
function steadyIn(args: readonly Course[]): Course {
  return args.every(({ slope }) => slope === 0) ? repeating(0, ...args.map(({ period }) => period)) : IRREGULAR;
}

function repeating(slope: number, ...periods: (number | undefined)[]): Course {
  const [first, ...others] = periods.filter((period) => period !== undefined);
  const period = others.reduce(commonPeriod, first);
  return Number.isNaN(period) ? IRREGULAR : { slope, period };
}

function commonPeriod(a: number, b: number): number {
  const [short, long] = [Math.min(a, b), Math.max(a, b)];
  for (let rounds = 1; rounds <= MOST_ROUNDS; rounds++) {
    const cycles = (rounds * long) / short;
    if (Math.abs(cycles - Math.round(cycles)) <= AGREEMENT * cycles) return rounds * long;
  }
  return Number.NaN;
}
