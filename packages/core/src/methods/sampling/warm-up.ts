import { range } from "@wabah/base";
import { EigenvalueDecomposition } from "ml-matrix";
import { dot } from "../../language/linear/vector";
import { normalQuantile } from "../probability/distribution";
import { deviation, mean, quantiles } from "../probability/statistics";
import { type Crowd, columnOf, cooled, crowdSize, hopeless, type Points, stirred } from "./crowd";
import { type Density, type Move, movesFor, type Walker } from "./moves";
import { straighten } from "./straighten";

/** A summit of the density, and a guess at the spread round it. */
export interface Start {
  point: readonly number[];
  covariance: number[][];
}

/** All that a chain has learnt. None of it changes once the chain has begun. */
export interface Tuning {
  moves: Move[];
  /** How often to make each. */
  shares: number[];
  walker: Walker;
}

/** A crowd has settled when its shape is what it was this many rounds ago. */
const SPELL = 3;
const MOST_SPELLS = 8;
/** A crowd that needs less heat than this is given none. */
const LEAST_HEAT = 3;
/** The deviation of a share that could be anywhere. */
const WIDEST = 0.3;
const NARROWEST = 1e-9;

/**
 * A crowd sets out as normal draws round the start. Where the density is a thin ridge that bends, those fall off it, and
 * a crowd that kept to it would take an age to spread along it. So the density is heated until the ridge is wide enough
 * to hold them, and then cooled round by round, with the map following.
 */
export function warmUp(density: Density, start: Start, random: () => number): Tuning {
  const size = start.point.length;
  const centre = start.point.map((share) => Math.min(1 - NARROWEST, Math.max(NARROWEST, share)));
  const [summit] = density.logAt([centre]);
  const offsets = normalOffsets(start.covariance, random);
  const drops = density.logAt(offsets.map((offset) => reflected(centre, offset, 1))).map((log) => summit - log);
  const [drop] = quantiles(Float64Array.from(drops.filter(Number.isFinite)), [0.75]);
  const needed = drop / (1 + 0.6 * size);

  const gathered = (heat: number): Crowd => {
    const [points, logs] = [offsets.map(() => centre), offsets.map(() => summit)];
    for (let [open, reach] = [range(offsets.length), 1]; open.length > 0 && reach > NARROWEST; reach /= 2) {
      const tried = open.map((at) => reflected(centre, offsets[at], reach));
      const found = density.logAt(tried);
      open = open.filter((at, place) => {
        if (!(found[place] > summit - heat * hopeless(size))) return true;
        [points[at], logs[at]] = [tried[place], found[place]];
        return false;
      });
    }
    return settled(density, stirred(density, { points, logs, heat, seen: points, rounds: 0 }, random), random);
  };
  let crowd = gathered(needed > LEAST_HEAT ? needed : 1);
  if (crowd.heat > 1) {
    while (crowd.heat > 1) crowd = stirred(density, cooled(crowd, random), random);
    // Heat can carry a crowd off to some lower summit, from which it never finds the way back.
    crowd = Math.max(...crowd.logs) > summit - hopeless(size) ? settled(density, crowd, random) : gathered(1);
  }

  const { seen, points, logs, order, shares = [] } = crowd;
  const map = straighten(seen, 2 * points.length, order);
  const at = Math.floor(random() * points.length);
  return {
    moves: movesFor(map, seen, random),
    shares,
    walker: { place: map.fromPoint(points[at]), logDensity: logs[at] },
  };
}

function normalOffsets(covariance: number[][], random: () => number): Points {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(covariance, { assumeSymmetric: true });
  const deviations = realEigenvalues.map((variance) => Math.min(WIDEST, Math.sqrt(Math.max(NARROWEST ** 2, variance))));
  const rows = eigenvectorMatrix.to2DArray();
  return range(crowdSize(rows.length).walkers).map(() => {
    const normals = deviations.map((unit) => unit * normalQuantile(random()));
    return rows.map((row) => dot(row, normals));
  });
}

/** At the faces of the cube. */
function reflected(centre: readonly number[], offset: readonly number[], reach: number): number[] {
  return centre.map((share, axis) => 1 - Math.abs(1 - (Math.abs(share + reach * offset[axis]) % 2)));
}

/** Stirs until the crowd keeps its shape. It has then `seen` all of its last spell. */
function settled(density: Density, given: Crowd, random: () => number): Crowd {
  for (let [crowd, spell] = [given, 1]; ; spell++) {
    const [before, seen]: [Crowd, Points] = [crowd, []];
    for (let round = 0; round < SPELL; round++) {
      crowd = stirred(density, crowd, random);
      seen.push(...crowd.seen);
    }
    if (spell === MOST_SPELLS || isAlike(before, crowd)) return { ...crowd, seen };
  }
}

/** In the mean and the deviation of each coordinate, and in the mean log density, to within what chance would give. */
function isAlike(before: Crowd, after: Crowd): boolean {
  const noise = 1 / Math.sqrt(after.points.length);
  const isKept = (was: Float64Array, is: Float64Array): boolean =>
    Math.abs(mean(is) - mean(was)) <= 4.5 * noise * deviation(is);
  return (
    isKept(Float64Array.from(before.logs), Float64Array.from(after.logs)) &&
    after.points[0].every((_, axis) => {
      const [was, is] = [before, after].map(({ points }) => columnOf(points, axis));
      return isKept(was, is) && Math.abs(Math.log(deviation(is) / deviation(was))) <= 3.5 * noise;
    })
  );
}
