import { byName, range, sumOf } from "@wabah/base";
import { denseOf } from "../language/linear/sparse";
import { largest, pick } from "../language/linear/vector";
import { faceOf } from "./balance";
import { type Case, compartmentNames, startOf, withParameter } from "./case";
import { type BranchPoint, type Family, followBranch } from "./continuation";
import { type Equilibrium, equilibriumAt, findEquilibria } from "./equilibria";
import type { Point } from "./field";
import { hopfPoints, type Judged } from "./hopf";
import { basicReproduction } from "./r0";
import { stabilityOf, type Verdict } from "./stability";

export interface Branch {
  kind: Equilibrium["kind"];
  /** In order along the curve, which may double back. */
  points: {
    value: number;
    infected: number;
    state: Record<string, number>;
    stability: Verdict;
    fold?: true;
    /** At a Hopf point, the period in days of the cycles that are born there. */
    period?: number;
  }[];
}

const DISEASE_FREE_POINTS = 40;
/** Where along the span to look for equilibria from which to follow a branch. */
const SEED_SHARES = [0.03, 0.13, 0.27, 0.41, 0.58, 0.77, 0.97];

/**
 * The equilibria over a span of one parameter. `landmarks` are values of it that deserve a look of their own.
 * `beyond` has the Hopf points that the branches meet if they carry on to `farthest`.
 */
export function branchesOver(
  subject: Case,
  position: number,
  [low, high]: readonly [number, number],
  landmarks: readonly number[],
  farthest = high,
): { branches: Branch[]; beyond: number[] } {
  const { field } = subject;
  const startsOver =
    (from: number, to: number) =>
    (share: number): Point =>
      startOf(withParameter(subject, position, from + share * (to - from)));
  const startAt = startsOver(low, high);
  const names = compartmentNames(field.model, field.active);
  const describe = ({ parameters, state, stability, isFold, period }: Described): Branch["points"][number] => ({
    value: parameters[position],
    infected: sumOf(pick(state, field.infected)),
    state: byName(names, pick(state, field.active)),
    stability: isFold || period ? "marginal" : stability,
    fold: isFold || undefined,
    period,
  });
  const landmarkShares = landmarks.map((value) => (value - low) / (high - low));

  const diseaseFree = [...range(DISEASE_FREE_POINTS + 1).map((index) => index / DISEASE_FREE_POINTS), ...landmarkShares]
    .sort((a, b) => a - b)
    .filter((share, index, all) => !(share - all[index - 1] < 1e-12))
    .flatMap((share) => {
      const { infectionFree } = basicReproduction(field, startAt(share));
      const found = infectionFree && equilibriumAt(field, infectionFree, infectionFree.laws.length);
      return found ? [describe(found)] : [];
    });

  const seeds = [...SEED_SHARES, ...landmarkShares.flatMap((share) => [0.995 * share, 1.005 * share])]
    .filter((share) => share > 0 && share < 1)
    .flatMap((share) => {
      const start = startAt(share);
      const { equilibria, laws } = findEquilibria(field, start, basicReproduction(field, start));
      return equilibria.filter(({ kind }) => kind === "endemic").map((point) => ({ share, point, laws }));
    });
  const scales = startAt(0.5).state.map((_, i) => largest(seeds.map(({ point }) => point.state[i])));
  const curves: BranchPoint[][] = [];
  const beyond: number[] = [];
  const endemic = seeds.flatMap(({ share, point, laws }): Branch[] => {
    if (curves.some((curve) => passesThrough(curve, share, point, scales))) return [];
    const face = faceOf(
      field,
      field.active.filter((i) => point.state[i] > 0),
      laws,
    );
    const family = { face, startAt, scales };
    const curve = followBranch(family, point, share);
    curves.push(curve);
    for (const end of farthest > high ? [curve[0], curve[curve.length - 1]].filter((at) => at.share > 0.99) : []) {
      const from = end.parameters[position];
      const further = {
        face,
        startAt: startsOver(0.99 * from, farthest),
        scales: scales.map((scale) => (scale * farthest) / high),
      };
      const onward = judged(further, followBranch(further, end, (0.01 * from) / (farthest - 0.99 * from)), laws.length);
      beyond.push(
        ...onward.flatMap(({ parameters, period }) =>
          period && parameters[position] > from ? parameters[position] : [],
        ),
      );
    }
    return [{ kind: "endemic", points: judged(family, curve, laws.length).map(describe) }];
  });
  const branches = [
    ...(diseaseFree.length > 0 ? [{ kind: "disease-free" as const, points: diseaseFree }] : []),
    ...endemic,
  ];
  return { branches, beyond };
}

type Described = Point & { stability: Verdict; isFold?: boolean; period?: number };

/** The points of a curve with their stability, and its Hopf points in their places among them. */
function judged(family: Family, curve: readonly BranchPoint[], conservedZeros: number): Judged[] {
  const { field } = family.face;
  const judge = (point: BranchPoint): Judged => ({
    ...point,
    ...stabilityOf(denseOf(field.jacobian(point, field.active)), conservedZeros),
  });
  const points = curve.map(judge);
  return points.flatMap((point, index) => [
    ...(index > 0 ? hopfPoints(family, judge, points[index - 1], point) : []),
    point,
  ]);
}

/** Whether the point lies between two neighbours on the curve. */
function passesThrough(curve: readonly BranchPoint[], share: number, { state }: Point, scales: Float64Array): boolean {
  return curve.slice(1).some((b, index) => {
    const a = curve[index];
    const between = (value: number, from: number, to: number, slack: number): boolean =>
      value >= Math.min(from, to) - slack && value <= Math.max(from, to) + slack;
    return (
      between(share, a.share, b.share, 2e-4) &&
      state.every(
        (value, i) => value > 0 === a.state[i] > 0 && between(value, a.state[i], b.state[i], 2e-3 * scales[i]),
      )
    );
  });
}
