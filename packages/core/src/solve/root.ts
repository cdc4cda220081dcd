/**
 * The value nearest to `from` at which `side` turns, to the last bit, and on the side where it is true.
 * It walks outward through the probes, passing over any at which `side` has no answer, and then bisects.
 */
export function nearestTurn(
  side: (value: number) => boolean | undefined,
  from: number,
  probes: readonly number[],
): number | undefined {
  const atStart = side(from);
  const last = new Map([-1, 1].map((direction) => [direction, { value: from, side: atStart }]));
  let best: number | undefined;
  for (const value of probes.toSorted((a, b) => Math.abs(a - from) - Math.abs(b - from))) {
    const direction = Math.sign(value - from);
    const previous = last.get(direction);
    if (!previous || (best !== undefined && Math.abs(previous.value - from) >= Math.abs(best - from))) continue;
    const here = side(value);
    if (here === undefined) continue;
    last.set(direction, { value, side: here });
    if (previous.side === undefined || previous.side === here) continue;
    const turn = here ? bisect(side, previous.value, value) : bisect(side, value, previous.value);
    if (best === undefined || Math.abs(turn - from) < Math.abs(best - from)) best = turn;
  }
  return best;
}

function bisect(side: (value: number) => boolean | undefined, whereFalse: number, whereTrue: number): number {
  let [no, yes] = [whereFalse, whereTrue];
  for (
    let count = 0, middle = (no + yes) / 2;
    count < 80 && middle !== no && middle !== yes;
    count++, middle = (no + yes) / 2
  ) {
    if (side(middle)) yes = middle;
    else no = middle;
  }
  return yes;
}
