import { AGES, type Problem, SEASONAL, STAGED } from "./cases";
import { fastestInTurn, report, times } from "./measure";
import { BOOST_STEPPERS, boost, type Contestant, kernel, scalar, scipy } from "./solvers";

/** A contestant at the loosest tolerance at which it is as accurate as the kernel at its default. */
export interface Entrant {
  name: string;
  rtol: number;
  error: number;
  secondsEach(solves: number): number;
}

const DEFAULT_RTOL = 1e-8;
const PROBES = 128;
/** How long each entrant runs in a round, in seconds. */
const TURN = 0.08;

function entrantOf(problem: Problem): (name: string, contestant: Contestant, rtol?: number) => Entrant {
  const probe = problem.rows(PROBES);
  const exact = scalar(problem.model, problem.inputs)(1e-13)(probe).values;
  const errorOf = (contestant: Contestant, rtol: number): number =>
    Math.hypot(...Array.from(contestant(rtol)(probe).values, (value, i) => value / exact[i] - 1)) / Math.sqrt(PROBES);
  const target = errorOf(kernel(problem.model, problem.inputs), DEFAULT_RTOL);

  const toleranceFor = (contestant: Contestant): number => {
    let [tight, loose] = [1e-13, 1e-5];
    while (loose > 1.1 * tight) {
      const middle = Math.sqrt(tight * loose);
      if (errorOf(contestant, middle) <= target) tight = middle;
      else loose = middle;
    }
    return tight;
  };
  return (name, contestant, rtol = toleranceFor(contestant)) => {
    const solve = contestant(rtol);
    return {
      name,
      rtol,
      error: errorOf(contestant, rtol),
      secondsEach: (solves) => solve(problem.rows(solves)).seconds / solves,
    };
  };
}

/** The seconds for one solve, in the entrants' order. */
function timesOf(field: readonly Entrant[]): number[] {
  const turns = field.map(({ secondsEach }) => {
    const solves = Math.ceil(TURN / Math.min(secondsEach(PROBES), secondsEach(PROBES)));
    return () => secondsEach(solves);
  });
  return fastestInTurn(8, turns);
}

function boostField(problem: Problem, enter: ReturnType<typeof entrantOf>): Entrant[] {
  return BOOST_STEPPERS.map((stepper) => enter(`Boost ${stepper}`, boost(problem, stepper)));
}

export function fastestOfBoost(problem: Problem): Entrant {
  const field = boostField(problem, entrantOf(problem));
  const seconds = timesOf(field);
  return field[seconds.indexOf(Math.min(...seconds))];
}

function race(problem: Problem, others: Record<string, Contestant> = {}): void {
  const enter = entrantOf(problem);
  const field = [
    enter("Kernel", kernel(problem.model, problem.inputs), DEFAULT_RTOL),
    ...boostField(problem, enter),
    ...Object.entries(others).map(([name, contestant]) => enter(name, contestant)),
  ];
  const seconds = timesOf(field);
  for (const [index, { name, rtol, error }] of field.entries()) {
    const against = index > 0 ? `, the kernel is ${times(seconds[index] / seconds[0])} as fast` : "";
    report(
      `${problem.name}: ${name}`,
      `rtol ${rtol.toExponential(1)}, error ${error.toExponential(1)}, ${(seconds[index] * 1e6).toFixed(1)} µs${against}`,
    );
  }
}

export function stagedSolves(): void {
  race(STAGED, { "SciPy odeint": scipy(STAGED) });
}

export function agesSolves(): void {
  race(AGES);
}

export function seasonalSolves(): void {
  race(SEASONAL);
}
