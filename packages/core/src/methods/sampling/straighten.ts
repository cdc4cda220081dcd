import { range } from "@wabah/base";
import { dot } from "../../language/linear/vector";
import { deviation, mean } from "../probability/statistics";
import { type Margin, marginOf } from "./margin";
import { fitPolynomial, polynomialAt, type Term, takeOut } from "./polynomial";

/** A point of the unit cube, and where it lies once the ridges are straightened. */
export interface Place {
  point: readonly number[];
  flat: readonly number[];
  /** The logarithm of the cube's volume for a unit of flat volume. */
  logVolume: number;
  /** The log density with which the margins would propose it. */
  logChance: number;
}

/**
 * A triangular transport map. Each coordinate in turn is measured from a polynomial in those before it, in units of its
 * scatter there, so a thin curved ridge becomes a round cloud. A poor map costs time, and biases nothing.
 */
export interface Straightening {
  order: readonly number[];
  margins: readonly Margin[];
  fromPoint(point: readonly number[]): Place;
  /** Nothing outside the cube. */
  fromFlat(flat: readonly number[]): Place | undefined;
}

/** One coordinate, given those before it. */
interface Link {
  middle: Term[];
  logScale: Term[];
  /** What `logScale` keeps to, since a polynomial goes wild beyond its points. */
  limits: [number, number];
  margin: Margin;
  meanLogScale: number;
}

const DEGREE = 10;
/** A term is kept if it explains as much as this many would by chance. */
const SIGNIFICANT = 8;
const NO_SCATTER = 1e-12;

/**
 * The map that fits some points, of which about `independent` are so. A bend that doubles back is a function in one order
 * of the coordinates alone, so `usual` is set against an order that begins with `first`.
 */
export function straighten(
  points: readonly (readonly number[])[],
  independent: number,
  usual?: readonly number[],
  first = 0,
): Straightening {
  const raw = points[0].map((_, axis) => Float64Array.from(points, (point) => point[axis]));
  const [centres, units] = [raw.map(mean), raw.map((column) => deviation(column) + NO_SCATTER)];
  const columns = raw.map((column, axis) => column.map((value) => (value - centres[axis]) / units[axis]));
  const linked = (order: readonly number[]): { order: readonly number[]; links: Link[]; logVolume: number } => {
    const ordered = order.map((axis) => columns[axis]);
    const links = ordered.map((column, at) => linkOf(column, ordered.slice(0, at), SIGNIFICANT / independent));
    return { order, links, logVolume: links.reduce((total, { meanLogScale }) => total + meanLogScale, 0) };
  };
  const held = linked(usual ?? widestFirst(columns, units));
  const other = widestFirst(columns, units, first);
  const isCurved = held.links.some(
    ({ middle, logScale }) => middle.some(({ factors }) => factors.length > 1) || logScale.length > 1,
  );
  const rival = isCurved && `${other}` !== `${held.order}` ? linked(other) : held;
  const { order, links } = rival.logVolume < held.logVolume ? rival : held;

  const variables = new Float64Array(order.length);
  /** Works out whichever of the two is not given. */
  const place = (point: number[], flat: number[], isFlatGiven: boolean): Place | undefined => {
    let [logVolume, logChance] = [0, 0];
    for (let at = 0; at < order.length; at++) {
      const axis = order[at];
      const link = links[at];
      const middle = polynomialAt(link.middle, variables);
      const logScale = logScaleAt(link, variables);
      if (isFlatGiven) {
        variables[at] = middle + flat[at] * Math.exp(logScale);
        point[axis] = centres[axis] + units[axis] * variables[at];
        if (!(point[axis] > 0 && point[axis] < 1)) return undefined;
      } else {
        variables[at] = (point[axis] - centres[axis]) / units[axis];
        flat[at] = (variables[at] - middle) / Math.exp(logScale);
      }
      logVolume += logScale;
      logChance += link.margin.logDensity(flat[at]);
    }
    return { point, flat, logVolume, logChance };
  };
  return {
    order,
    margins: links.map(({ margin }) => margin),
    fromPoint: (point) => place(point as number[], point.slice(), false) as Place,
    fromFlat: (flat) => place(flat.slice(), flat as number[], true),
  };
}

function logScaleAt({ logScale, limits }: Pick<Link, "logScale" | "limits">, variables: ArrayLike<number>): number {
  return Math.min(limits[1], Math.max(limits[0], polynomialAt(logScale, variables)));
}

/** Each next coordinate is the one that those before it leave widest: the one that runs along a ridge. */
function widestFirst(columns: readonly Float64Array[], units: readonly number[], first?: number): number[] {
  const left = columns.map((column, axis) => column.map((value) => value * units[axis]));
  const open = range(columns.length);
  return columns.map((_, at) => {
    const widths = open.map((axis) => dot(left[axis], left[axis]));
    const [axis] = open.splice(at === 0 && first !== undefined ? first : widths.indexOf(Math.max(...widths)), 1);
    const length = Math.sqrt(dot(left[axis], left[axis])) || 1;
    const direction = left[axis].map((value) => value / length);
    for (const other of open) takeOut(left[other], direction);
    return axis;
  });
}

function linkOf(column: Float64Array, columns: readonly Float64Array[], worthwhile: number): Link {
  const variables = new Float64Array(columns.length);
  const along = (terms: readonly Term[]): Float64Array =>
    column.map((_, row) => {
      for (let at = 0; at < columns.length; at++) variables[at] = columns[at][row];
      return polynomialAt(terms, variables);
    });
  const fitted = (weights?: Float64Array) => {
    const middle = fitPolynomial(column, { columns, linear: columns.length, degree: DEGREE, worthwhile, weights });
    const misses = along(middle).map((value, row) => column[row] - value);
    // A miss that happens to be next to nothing would have a logarithm that swamps the others.
    const floor = 0.01 * deviation(misses) + NO_SCATTER;
    const sizes = misses.map((miss) => Math.log(Math.abs(miss) + floor));
    const logScale = fitPolynomial(sizes, { columns, linear: 0, degree: 2, worthwhile });
    return { middle, misses, logScale, logScales: along(logScale) };
  };
  const rough = fitted();
  // Where a ridge narrows, its middle has to be found more exactly.
  const { middle, misses, logScale, logScales } =
    rough.logScale.length > 1 ? fitted(rough.logScales.map((log) => Math.exp(-log))) : rough;
  const flats = misses.map((miss, row) => miss / Math.exp(logScales[row]));
  const unit = deviation(flats) + NO_SCATTER;
  const shift = Math.log(unit);
  return {
    middle,
    logScale: logScale.with(0, { factors: [], coefficient: logScale[0].coefficient + shift }),
    limits: [Math.min(...logScales) + shift, Math.max(...logScales) + shift],
    margin: marginOf(flats.map((flat) => flat / unit)),
    meanLogScale: mean(logScales) + shift,
  };
}
