import { lazy, range, reach } from "@wabah/base";
import { mixtureOf, type SparseVector } from "../../language/linear/sparse";
import type { Field, Point } from "../field";
import { type Linearisation, reproductionNumber } from "../next-generation";
import { type Calendar, stepsOf } from "./calendar";
import { GAUSS_POINTS, type Growth, growthOver, neutralDivisor } from "./floquet";

/** The periodic R0, with what went into it. */
export interface Cycle {
  /** NaN if the steps could not be made short enough. */
  value: number;
  calendar: Calendar;
  /** The number of steps to the shortest cycle at which the value settled. */
  density: number;
  /** The means of F and V over the period, on steps as fine as the value needed. */
  mean(): Linearisation;
  /** Per day, in the long run, while the infected are few. */
  growthRate(): number;
  /** The value that other matrices along the same infection-free cycle would give. */
  valueWith(linearise: (point: Point) => Linearisation): number;
}

const FIRST_DENSITY = 32;
const MOST_STEPS = 50_000;
/** Of two values in turn. The second is some fifteen times closer than this. */
const AGREEMENT = 1e-6;

/** F and V through the cycle, each with the share of the period that it stands for. */
export function samplesOver(calendar: Calendar, lineariseOn: (day: number) => Linearisation): Sample[] {
  return stepsOf(calendar, FIRST_DENSITY).map(({ start, length }) => ({
    ...lineariseOn(start + length / 2),
    share: length / calendar.period,
  }));
}

type Sample = Linearisation & { share: number };

export function meanOf(samples: readonly Sample[]): Linearisation {
  const shares = samples.map(({ share }) => share);
  const [F, V] = (["F", "V"] as const).map((name) =>
    mixtureOf(
      samples.map((sample) => sample[name]),
      shares,
    ),
  );
  return { F, V };
}

/**
 * The R0 of Bacaër and Guernaoui (2006, Journal of Mathematical Biology 53): the number by which every new infection
 * must be divided for the infected to return to where they were after one period. That is Theorem 2.1 of Wang and Zhao
 * (2008, Journal of Dynamics and Differential Equations 20). `like` is a neighbouring case, whose steps are kept.
 */
export function periodicR0(
  field: Field,
  calendar: Calendar,
  pointOn: (day: number) => Point,
  like?: Pick<Cycle, "value" | "density">,
): Cycle {
  const solve = (linearise: (point: Point) => Linearisation, density: number, guess?: number): Solution => {
    const lineariseOn = (day: number): Linearisation => linearise(pointOn(day));
    const mean = meanOf(samplesOver(calendar, lineariseOn));
    const averaged = reproductionNumber(mean);
    const kept = averaged > 0 ? infecting(mean) : range(mean.F.length);
    const growth = growthOver(calendar, density, kept, lineariseOn);
    return { growth, value: averaged > 0 ? neutralDivisor(growth, guess || averaged) : averaged };
  };

  let density = like?.density ?? FIRST_DENSITY;
  let found = solve(field.linearise, density, like?.value);
  for (let before = like ? found.value : Infinity; Math.abs(found.value - before) > AGREEMENT * found.value; ) {
    before = found.value;
    density *= 2;
    const isTooFine = stepsOf(calendar, density).length > MOST_STEPS;
    found = isTooFine ? { ...found, value: Number.NaN } : solve(field.linearise, density, before);
  }
  const { value, growth } = found;
  return {
    value,
    calendar,
    density,
    mean: lazy(() =>
      meanOf(
        stepsOf(calendar, density).flatMap(({ start, length }) =>
          GAUSS_POINTS.map((at) => ({
            ...field.linearise(pointOn(start + at * length)),
            share: length / (2 * calendar.period),
          })),
        ),
      ),
    ),
    growthRate: () => growth(1) / calendar.period,
    valueWith: (linearise) => solve(linearise, density).value,
  };
}

interface Solution {
  growth: Growth;
  value: number;
}

/** The infected who infect, or who may come to. The others would only hide a slow decline behind a slower one. */
function infecting({ F, V }: Linearisation): number[] {
  const read = ({ at, values }: SparseVector): number[] => at.filter((_, k) => values[k] !== 0);
  const infectious = F.flatMap(read).sort((a, b) => a - b);
  return [...reach(infectious, (i) => read(V[i]))];
}
