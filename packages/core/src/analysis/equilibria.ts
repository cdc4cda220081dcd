import { message, sumOf, type Warning } from "@wabah/base";
import { Depends, isJump, type Node, schedule } from "../language/graph/graph";
import { denseOf } from "../language/linear/sparse";
import { dot, largest, type Matrix, pick } from "../language/linear/vector";
import { balance, type Face, faceOf, newton, pointOn } from "./balance";
import { conservationLaws } from "./conservation";
import { occupiedSets } from "./faces";
import { type Field, type Point, turnover } from "./field";
import { guesses } from "./guesses";
import type { BasicReproduction } from "./r0";
import { settle } from "./settle";
import { type Stability, stabilityOf } from "./stability";

export interface Equilibrium extends Point, Stability {
  kind: "disease-free" | "endemic";
  /** The largest slope, as a share of the flows through its compartment. */
  residual: number;
  /** Over the active compartments. */
  jacobian: Matrix;
}

export interface EquilibriumSearch {
  equilibria: Equilibrium[];
  laws: Matrix;
  /** False when there were too many combinations of occupied compartments to try them all. */
  complete: boolean;
}

const MOST_RESIDUAL = 1e-9;
const ITERATIONS = 60;
const SETTLING_DAYS = 1e5;

/**
 * The equilibria with no negative compartment that share the initial values' conserved totals. Each set of compartments
 * that could be occupied is searched by Newton's method from starts that range from a trace of infection to a great
 * deal.
 */
export function findEquilibria(field: Field, start: Point, { infectionFree }: BasicReproduction): EquilibriumSearch {
  const laws = conservationLaws(field, start);
  const { sets, complete } = occupiedSets(field, start, laws);
  const equilibria: Equilibrium[] = [];
  // Exactly on a threshold, any trace of infection satisfies the equations to within rounding.
  const isOnThreshold = ({ state, stability }: Equilibrium): boolean =>
    stability === "marginal" && field.infected.some((i) => state[i] > 0 && state[i] < 1e-10 * largest(state));
  const consider = (point: Point, zeros = laws.length): void => {
    const isKnown = equilibria.some(({ state }) =>
      field.active.every((i) => Math.abs(state[i] - point.state[i]) <= 1e-6 * state[i]),
    );
    const found = isKnown ? undefined : equilibriumAt(field, point, zeros);
    // Other points on the line of infection-free states are no further equilibria.
    const isOnLine =
      point !== infectionFree &&
      found?.kind === "disease-free" &&
      (infectionFree?.laws.length ?? 0) > laws.length &&
      !infectionFree?.drifts;
    if (found && !isOnLine && !isOnThreshold(found)) equilibria.push(found);
  };
  const search = (face: Face, guess: readonly number[]): void => {
    const unknowns = newton(
      (values) => balance(face, start, values),
      [...guess.map(Math.log), ...face.laws.map(() => 0)],
      ITERATIONS,
    );
    const point = unknowns && pointOn(face, start, unknowns);
    const keeps = (law: number[]): boolean =>
      Math.abs(dot(law, point?.state ?? []) - dot(law, start.state)) <= 1e-8 * dot(law.map(Math.abs), start.state);
    if (point && laws.every((law) => face.laws.includes(law) || keeps(law))) consider(point);
  };

  if (infectionFree) consider(infectionFree, infectionFree.laws.length);
  const faces = sets.map((occupied) => faceOf(field, occupied, laws));
  const budget = Math.max(4, Math.min(40, Math.floor(1200 / field.active.length / Math.sqrt(faces.length))));
  for (const face of faces)
    for (const guess of guesses(face, start, infectionFree ?? start, budget)) search(face, guess);

  // If nothing that was found attracts, see where the equations themselves lead.
  const canPersist = faces.some(
    (face) =>
      balance(face, start, [...face.occupied.map(() => 0), ...face.laws.map(() => 0)], false).residual.every(
        Number.isFinite,
      ) && face.occupied.some((i) => field.infected.includes(i)),
  );
  const follow = (from: Point): void => {
    const settled = settle(field, from, { positions: field.active, days: SETTLING_DAYS });
    for (const face of settled ? faces : [])
      search(
        face,
        pick(settled?.state ?? [], face.occupied).map((value) => Math.max(value, 1e-300)),
      );
  };
  if (canPersist && !equilibria.some(({ stability }) => stability === "stable")) follow(start);

  // A saddle parts the states that die out from those that persist, so beyond it lies something more.
  const endemic = equilibria.filter(({ kind }) => kind === "endemic");
  const [saddle] = endemic;
  if (endemic.length === 1 && saddle.eigenvalues.some(({ re, im }) => re > 0 && im === 0))
    follow({ ...saddle, state: saddle.state.map((value, i) => (field.infected.includes(i) ? 1.01 * value : value)) });

  const burden = ({ state }: Equilibrium): number => sumOf(pick(state, field.infected));
  return { equilibria: equilibria.sort((a, b) => burden(a) - burden(b)), laws, complete };
}

/**
 * A rule such as `if(I > cap, ...)` can hold the state where neither of its branches is in balance, which no search
 * finds.
 */
export function ruleWarnings({ dynamics, active }: Field): Warning[] {
  // `if(N > 0, ...)` only guards a division by a total.
  const isGuard = ({ args }: Node): boolean =>
    args.some(({ op }) => op === "add") && args.some(({ op, value }) => op === "constant" && value === 0);
  const isRule = (node: Node): boolean => isJump(node) && (node.depends & Depends.state) !== 0 && !isGuard(node);
  return schedule(active.map((i) => dynamics.slopes[i])).some(isRule) ? [message("incomplete-search/rule")] : [];
}

/** Nothing, unless the equations themselves confirm the point. */
export function equilibriumAt(field: Field, point: Point, conservedZeros: number): Equilibrium | undefined {
  const [slope, yardstick] = [field.slope(point), turnover(field, point)];
  // A rate such as r S (1 - S / K) is itself zero there, so its parts set the scale.
  const jacobian = denseOf(field.jacobian(point, field.active));
  const parts = jacobian.map((row) =>
    row.reduce((total, entry, j) => total + (Math.abs(entry * point.state[field.active[j]]) || 0), 0),
  );
  const residual = largest(
    field.active.map((i, row) => (slope[i] === 0 ? 0 : slope[i] / Math.max(yardstick[i], parts[row]))),
  );
  if (!(residual <= MOST_RESIDUAL)) return undefined;
  const kind = field.infected.some((i) => point.state[i] > 0) ? "endemic" : "disease-free";
  const { state, parameters, day } = point;
  return { state, parameters, day, kind, residual, jacobian, ...stabilityOf(jacobian, conservedZeros) };
}
