import { Depends, type Graph, type Node, schedule } from "../language/graph/graph";
import { bisect } from "./root";
import { interpolate, type Piece } from "./trajectory";

/** For each `min` and `max` in the slopes, the difference between its two sides. The result is reused. */
export type Corners = (t: number, y: Float64Array) => Float64Array;

/** Those differences, but for `max(S, 0)`: a compartment may dwindle toward zero, and does not pass it. */
export function cornersIn(graph: Graph, slopes: readonly Node[]): Node[] {
  return schedule(slopes)
    .filter(({ op, depends }) => (op === "min" || op === "max") && depends & Depends.state)
    .map(({ args }) => graph.apply("subtract", ...args))
    .filter(({ op }) => op !== "state");
}

/** What is left of the way to a corner after the first step toward it, and after the second. */
const SHORT_BY = [1e-3, 1e-6];
/** A corner within this share of a step from its start is no trouble to it. */
const REACHED = 1e-7;

/**
 * Brings steps up to a corner, such as the day on which one group has had its doses and the next begins. Error control
 * alone feels its way there by dozens of failed steps. Here the last step's polynomial is carried on to find it. The
 * steps are checked like any others, so a poor guess costs only time.
 */
export class CornerApproach {
  private guide: Piece | undefined;
  /** While under way: the steps made so far, how far to look, and the length to go on with afterwards. */
  private way: { steps: number; reach: number; usual: number } | undefined;
  private readonly point: Float64Array;

  constructor(
    private readonly corners: Corners,
    size: number,
  ) {
    this.point = new Float64Array(size);
  }

  /** The step to try after one of length `h` has failed, if a corner lies within it. */
  afterFailure(t: number, h: number): number | undefined {
    const distance = this.way ? undefined : this.distance(t, h);
    this.way = distance && distance > REACHED * h ? { steps: 0, reach: distance / 10, usual: h } : undefined;
    return this.way && distance && distance * (1 - SHORT_BY[0]);
  }

  /** The step to try after a piece was kept, if that was on the way to a corner. */
  afterSuccess(piece: Piece): number | undefined {
    const { way, guide } = this;
    const isBrief = way && guide && piece.end - piece.start < (guide.end - guide.start) / 50;
    if (!isBrief) this.guide = piece;
    if (!way) return undefined;
    const distance = ++way.steps < SHORT_BY.length ? this.distance(piece.end, way.reach) : undefined;
    if (distance) return distance * (1 - SHORT_BY[way.steps]);
    this.way = undefined;
    return way.steps < SHORT_BY.length ? undefined : way.usual / 2;
  }

  private distance(t: number, reach: number): number | undefined {
    const { guide, corners, point } = this;
    if (!guide) return undefined;
    const gapsOn = (day: number): Float64Array => corners(day, interpolate(point, guide, day));
    const now = gapsOn(t).slice();
    const isPast = (day: number): boolean => gapsOn(day).some((gap, k) => gap * now[k] < 0);
    // The polynomial says little about what lies much further on than it is long.
    const end = Math.min(t + reach, guide.end + 2 * (guide.end - guide.start));
    return end > t && isPast(end) ? bisect(isPast, t, end) - t : undefined;
  }
}
