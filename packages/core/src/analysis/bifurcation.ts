import { message, orNull, type Phrase, phrase, type Warning } from "@wabah/base";
import { leadingVectors } from "../language/linear/eigen";
import { factorize } from "../language/linear/lu";
import { denseOf, timesVector } from "../language/linear/sparse";
import { dot, pick, placed } from "../language/linear/vector";
import { type Branch, branchesOver } from "./branches";
import { type Case, startOf, withParameter } from "./case";
import { conservationLaws } from "./conservation";
import { parameterDirection } from "./elasticity";
import type { Point } from "./field";
import { invasionMatrix } from "./next-generation";
import { basicReproduction } from "./r0";
import { admissibleSpan, thresholdOf } from "./threshold";

export interface Bifurcation {
  parameter: string;
  /** The value at which R0 = 1, or `null` if no admissible value gives that. */
  critical: number | null;
  /** Castillo-Chavez and Song's coefficients, or `null` where no endemic branch meets the disease-free one. */
  a: number | null;
  b: number | null;
  direction: "forward" | "backward" | null;
  /** Where an endemic branch turns back. */
  folds: { value: number; r0: number | null }[];
  /** Where an endemic state begins or ceases to oscillate, with the period in days of the cycles that are born there. */
  hopf: { value: number; period: number; r0: number | null }[];
  /** The values over which the branches were searched for those, or `null` where rates repeat and there are none. */
  searched: [low: number, high: number] | null;
  branches: Branch[];
}

/** Branches are followed for Hopf points to this many times the end of the diagram. */
const HOPF_REACH = 10;

export function bifurcationOf(subject: Case, position: number): { bifurcation: Bifurcation; warnings: Warning[] } {
  const { field } = subject;
  const { name } = field.model.parameters[position];
  const current = startOf(subject).parameters[position];
  const threshold = thresholdOf(subject, position);
  const { critical } = threshold;
  const landmarks = [current, ...(critical === undefined ? [] : [critical])];
  const startAt = (value: number): Point => startOf(withParameter(subject, position, value));
  const r0At = (value: number): number | null => orNull(basicReproduction(field, startAt(value)).value);
  // The parameter may itself be the size of a seasonal swing, and zero.
  const repeats = [...landmarks, current || 1e-3].some(
    (value) => field.timing(startAt(value).parameters).kind === "periodic",
  );

  const coefficients =
    critical === undefined || repeats
      ? undefined
      : centreManifold(withParameter(subject, position, critical), position);
  const { a = null, b = null } = coefficients && "a" in coefficients ? coefficients : {};
  const direction = a === null ? null : a > 0 ? "backward" : "forward";
  const { branches, searched } = repeats
    ? { branches: [], searched: null }
    : diagramOf(subject, position, landmarks, direction === "backward" && !((b ?? 0) > 0));
  const points = branches.flatMap((branch) => branch.points);
  const folds = points.filter(({ fold }) => fold).map(({ value }) => ({ value, r0: r0At(value) }));
  const hopf = points.flatMap(({ value, period }) => (period ? { value, period, r0: r0At(value) } : []));
  hopf.sort((first, second) => first.value - second.value);

  const closest = threshold.critical === undefined ? threshold.closest : undefined;
  const warnings = [
    critical === undefined &&
      (closest ? message("no-threshold/nearest", { name, ...closest }) : message("no-threshold", { name })),
    coefficients && "key" in coefficients && message("no-bifurcation", { reason: coefficients }),
    repeats && message("no-bifurcation/periodic"),
  ].filter((warning) => typeof warning === "object");
  const bifurcation: Bifurcation = {
    parameter: name,
    critical: critical ?? null,
    a,
    b,
    direction,
    folds,
    hopf,
    searched,
    branches,
  };
  return { bifurcation, warnings };
}

/** The branches over a span that shows the landmarks, any Hopf point within reach, and the fold if one is due above them. */
function diagramOf(
  subject: Case,
  position: number,
  landmarks: readonly number[],
  expectsFold: boolean,
): Pick<Bifurcation, "branches" | "searched"> {
  const [current] = landmarks;
  const [least, most] = admissibleSpan(subject.field.model.parameters[position], current);
  for (let reach = 2; ; reach = reach === 2 ? 10 : 100) {
    const low = Math.max(least, reach * Math.min(0, ...landmarks));
    const high = Math.min(most, reach * Math.max(0, ...landmarks) || (current < 0 ? 0 : 1));
    const farthest = Math.min(most, HOPF_REACH * high);
    const { branches, beyond } = branchesOver(subject, position, [low, high], landmarks, farthest);
    const hasFold = branches.some(({ points }) => points.some(({ fold }) => fold));
    if (expectsFold && !hasFold && high < most && reach < 100) continue;
    if (beyond.length === 0) return { branches, searched: [low, farthest] };
    const wider = Math.min(most, 1.25 * Math.max(...beyond));
    return {
      branches: branchesOver(subject, position, [low, wider], [...landmarks, ...beyond]).branches,
      searched: [low, Math.max(wider, farthest)],
    };
  }
}

/**
 * Castillo-Chavez and Song (2004), Mathematical Biosciences and Engineering 1, Theorem 4.1, or why it does not apply.
 * The null vectors are scaled so that the infected entries of `w` add up to 1 and `v w = 1`.
 */
function centreManifold(subject: Case, position: number): { a: number; b: number } | Phrase {
  const { field } = subject;
  const { infected, uninfected } = field;
  const start = startOf(subject);
  const { infectionFree, linearisation, imported } = basicReproduction(field, start);
  if (!infectionFree || !linearisation || imported.length > 0 || infectionFree.drifts)
    return phrase("no-bifurcation/no-equilibrium");
  const laws = conservationLaws(field, start);
  const degenerate = phrase("no-bifurcation/line");
  if (infectionFree.laws.length > laws.length) return degenerate;

  const { right, left } = leadingVectors(denseOf(invasionMatrix(linearisation)));
  const infectedPart = placed(new Float64Array(start.state.length), infected, right);
  const solve = factorize([
    ...denseOf(field.jacobian(infectionFree, uninfected)).map((row, i) => [
      ...row,
      ...laws.map((law) => law[uninfected[i]]),
    ]),
    ...laws.map((law) => [...pick(law, uninfected), ...laws.map(() => 0)]),
  ]);
  if (!solve) return degenerate;
  const pushed = [
    ...timesVector(field.jacobian(infectionFree, uninfected, infected), right),
    ...laws.map((law) => dot(law, infectedPart)),
  ];
  const w = placed(infectedPart, uninfected, solve(pushed.map((value) => -value)));
  const project = (vector: Float64Array): number => dot(left, pick(vector, infected)) / dot(left, right);
  const a = project(field.curvature(infectionFree, w, w));
  const b = project(field.curvature(infectionFree, w, parameterDirection(subject, infectionFree, position)));
  return Number.isFinite(a) && a !== 0 && Number.isFinite(b) ? { a, b } : phrase("no-bifurcation/flat");
}
