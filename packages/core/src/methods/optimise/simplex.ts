import { beats, bestOf, byMerit, type Candidate, type Ledger } from "./candidate";
import { shifted } from "./slopes";

const FIRST_WIDTH = 0.02;
const LAST_WIDTH = 1e-7;
const MOST_RESTARTS = 6;
const TURNS_EACH_INPUT = 60;

/**
 * Nelder and Mead's method, which needs no slopes, for the creases and steps of such outcomes as the higher of two peaks.
 * A simplex can collapse against a boundary, so it is opened again until that gains nothing.
 */
export function crawl(ledger: Ledger, start: Candidate, noise: number): Candidate {
  let best = start;
  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    const before = best;
    best = shrunk(ledger, best, FIRST_WIDTH * (-0.5) ** restart);
    if (!beats(best, before, noise)) break;
  }
  return best;
}

function shrunk(ledger: Ledger, start: Candidate, width: number): Candidate {
  const { point } = start;
  const beside = (share: number): number => (share + width >= 0 && share + width <= 1 ? share + width : share - width);
  let corners = [start, ...ledger.judge(point.map((share, i) => point.with(i, beside(share))))];
  const toward = (from: readonly number[], to: readonly number[], share: number): number[] =>
    shifted(
      from,
      to.map((value, i) => value - from[i]),
      share,
    );
  for (let turn = 0; turn < TURNS_EACH_INPUT * point.length; turn++) {
    const kept = corners.toSorted(byMerit);
    const [worst, [best]] = [kept.pop() as Candidate, kept];
    const isSmall = corners.every((corner) => corner.point.every((x, i) => Math.abs(x - best.point[i]) < LAST_WIDTH));
    if (isSmall) break;
    const centre = point.map((_, i) => kept.reduce((total, corner) => total + corner.point[i], 0) / kept.length);
    const tried = (share: number): Candidate => ledger.judge([toward(centre, worst.point, share)])[0];
    const reflected = tried(-1);
    if (byMerit(reflected, best) < 0) corners = [...kept, bestOf([reflected, tried(-2)])];
    else if (byMerit(reflected, kept[kept.length - 1]) < 0) corners = [...kept, reflected];
    else {
      const contracted = tried(byMerit(reflected, worst) < 0 ? -0.5 : 0.5);
      corners =
        byMerit(contracted, bestOf([reflected, worst])) < 0
          ? [...kept, contracted]
          : ledger.judge([...kept, worst].map((corner) => toward(best.point, corner.point, 0.5)));
    }
  }
  return bestOf(corners);
}
