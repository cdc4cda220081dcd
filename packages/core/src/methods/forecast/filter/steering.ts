import { reach, sumOf } from "@wabah/base";
import { flowEnds } from "../../../model/dynamics";
import type { Model } from "../../../model/model";
import type { Lineage } from "../lineage";
import type { Course, Point } from "./course";
import type { Unknowns } from "./unknowns";

/** A drifting parameter that is drawn back toward an Rt of 1. */
export interface Steering {
  /** Among the unknowns. */
  position: number;
  /** Of `rt` to it. */
  elasticity: number;
  rt(point: Point, day: number): number;
  /**
   * Where it steers one epidemic of several: the quantity that counts it, whether that is a total with others in it, and
   * its compartments among the unknowns.
   */
  own?: { quantity: number; isTotal: boolean; compartments: number[] };
}

/** A parameter with a smaller elasticity does not steer. */
const LEAST_ELASTICITY = 0.1;

/** Of `rt`, to each drifting parameter. */
export function elasticitiesOf(rt: Steering["rt"], { parameters }: Unknowns, point: Point, day = 0): number[] {
  const usual = rt(point, day);
  return parameters.map((at) => {
    const raised = { ...point, parameters: point.parameters.with(at, 1.001 * point.parameters[at]) };
    return Math.log(rt(raised, day) / usual) / Math.log(1.001) || 0;
  });
}

/** The first drifting parameter that moves the whole model's Rt, if any does. */
export function wholeSteering({ rt }: Course, unknowns: Unknowns, start: Point): Steering[] {
  const elasticities = elasticitiesOf(rt, unknowns, start);
  const first = elasticities.findIndex((elasticity) => Math.abs(elasticity) > LEAST_ELASTICITY);
  return first < 0 ? [] : [{ position: unknowns.compartments.length + first, elasticity: elasticities[first], rt }];
}

/**
 * One for each of several epidemics, such as those of two age groups, if each has a column and a drifting parameter of
 * its own. The whole model's Rt is that of the fastest, and says nothing of how to keep another steady. A total is the
 * column of those whom the others leave over.
 */
export function separateSteerings(
  model: Model,
  course: Course,
  unknowns: Unknowns,
  lineages: readonly Lineage[],
  start: Point,
): Steering[] | undefined {
  const unled = lineages.filter(({ leader }) => leader === undefined);
  const parts = unled.filter(({ isWider }) => !isWider);
  const isLeftOver = (name: string): boolean => !parts.some(({ path }) => path.has(name));
  const rests = unled
    .map((lineage) => ({ lineage, path: new Set([...lineage.path].filter(isLeftOver)) }))
    .filter(({ path }) => model.compartments.some(({ name, infected }) => infected && path.has(name)));
  const heads = parts.map((lineage) => ({ lineage, path: lineage.path }));
  const steered = (own: readonly Head[]): Steering[] | undefined =>
    steeringsOf(model, course, unknowns, own, lineages, start);
  return (rests.length > 0 ? steered([...heads, rests[0]]) : undefined) ?? steered(heads);
}

/** A column, and the compartments and flows of the epidemic that it stands for. */
interface Head {
  lineage: Lineage;
  path: ReadonlySet<string>;
}

function steeringsOf(
  model: Model,
  course: Course,
  unknowns: Unknowns,
  heads: readonly Head[],
  lineages: readonly Lineage[],
  start: Point,
): Steering[] | undefined {
  if (heads.length < 2) return undefined;
  const seeded = seededFrom(unknowns, start);
  const epidemics = heads.map((head) => {
    const isOwn = (at: number): boolean =>
      heads.every((other) => other.path.has(model.compartments[at].name) === (other === head));
    const rt = renewalOf(model, course, isOwn);
    const compartments = unknowns.compartments.flatMap((at, i) => (isOwn(at) ? i : []));
    const own = {
      quantity: lineages.indexOf(head.lineage),
      isTotal: head.path.size < head.lineage.path.size,
      compartments,
    };
    return { rt, own, elasticities: elasticitiesOf(rt, unknowns, seeded) };
  });
  const steerings = epidemics.flatMap(({ rt, own, elasticities }) => {
    // Of the parameters that move it, the one that moves the others least.
    const shares = elasticities.map((elasticity, i) =>
      Math.abs(elasticity) > LEAST_ELASTICITY
        ? Math.abs(elasticity) / sumOf(epidemics.map((other) => Math.abs(other.elasticities[i])))
        : 0,
    );
    const best = shares.indexOf(Math.max(...shares));
    const position = unknowns.compartments.length + best;
    return shares[best] > 0 ? [{ position, elasticity: elasticities[best], rt, own }] : [];
  });
  return new Set(steerings.map(({ position }) => position)).size === heads.length ? steerings : undefined;
}

/** Whether several columns and several rates of transmission ask for epidemics to be steered separately. */
export function asksToSeparate(
  { flows }: Model,
  course: Course,
  unknowns: Unknowns,
  lineages: readonly Lineage[],
  start: Point,
): boolean {
  if (lineages.filter(({ leader }) => leader === undefined).length < 2) return false;
  const infections: Steering["rt"] = (point, day) =>
    sumOf(course.rates(point, day).filter((_, at) => flows[at].infection));
  return elasticitiesOf(infections, unknowns, seededFrom(unknowns, start)).filter(Boolean).length > 1;
}

/** With one person in each estimated compartment, so that every rate of transmission tells. */
function seededFrom(unknowns: Unknowns, start: Point): Point {
  return unknowns.placed(start, unknowns.of(start).fill(0, 0, unknowns.compartments.length));
}

/** Those who join some of the infected, over those who leave them. Like Rt, it is 1 while they are steady. */
function renewalOf(model: Model, course: Course, isOwn: (compartment: number) => boolean): Steering["rt"] {
  const ends = flowEnds(model);
  const entered = (flows: typeof ends): number[] =>
    flows.flatMap(({ to }) => (to !== undefined && model.compartments[to].infected && isOwn(to) ? to : []));
  const infected = reach(entered(ends.filter(({ infection }) => infection)), (at) =>
    entered(ends.filter(({ from }) => from === at)),
  );
  const signs = ends.map(({ from = -1, to = -1 }) => Number(infected.has(to)) - Number(infected.has(from)));
  const [joining, leaving] = [1, -1].map((sign) => [...signs.keys()].filter((flow) => signs[flow] === sign));
  return (point, day) => {
    const rates = course.rates(point, day);
    return sumOf(joining.map((flow) => rates[flow])) / sumOf(leaving.map((flow) => rates[flow]));
  };
}
