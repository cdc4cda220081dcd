import { range } from "@wabah/base";

/** For each vertex, those that it has an arrow to. */
export type Arrows = readonly (readonly number[])[];

/**
 * The largest sets in which every vertex can reach every other, each before those that have an arrow to it. This is
 * Tarjan's (1972) search, with a stack of its own, since a chain may be thousands long.
 */
export function irreducibleBlocks(arrows: Arrows, among: readonly number[] = range(arrows.length)): number[][] {
  const [UNSEEN, CLOSED] = [0, arrows.length + 1];
  const [found, lowest, followed] = [0, 1, 2].map(() => new Int32Array(arrows.length));
  found.fill(CLOSED);
  for (const vertex of among) found[vertex] = UNSEEN;
  const [open, trail]: number[][] = [[], []];
  const blocks: number[][] = [];
  let count = 0;
  const enter = (vertex: number): void => {
    found[vertex] = lowest[vertex] = ++count;
    open.push(vertex);
    trail.push(vertex);
  };
  for (const root of among) {
    if (found[root] === UNSEEN) enter(root);
    while (trail.length > 0) {
      const vertex = trail[trail.length - 1];
      if (followed[vertex] < arrows[vertex].length) {
        const next = arrows[vertex][followed[vertex]++];
        if (found[next] === UNSEEN) enter(next);
        else lowest[vertex] = Math.min(lowest[vertex], found[next]);
        continue;
      }
      trail.pop();
      if (lowest[vertex] < found[vertex]) {
        const parent = trail[trail.length - 1];
        lowest[parent] = Math.min(lowest[parent], lowest[vertex]);
        continue;
      }
      const block = open.splice(open.lastIndexOf(vertex));
      for (const member of block) found[member] = CLOSED;
      blocks.push(block.sort((a, b) => a - b));
    }
  }
  return blocks;
}

/** A block this small costs little in any order. */
const SMALL_BLOCK = 48;

/**
 * An order of elimination that keeps the factors sparse, where `arrows` lead from each column to its rows. Blocks are
 * taken one at a time, and within one the vertices come from the farthest downstream back to its busiest, so that people
 * who age and are born again make a band. Hubs, such as a total that every rate reads, would fill that in, and come last.
 */
export function eliminationOrder(arrows: Arrows): { blocks: (readonly number[])[]; hubs: Set<number> } {
  const arrivals = new Int32Array(arrows.length);
  for (const ends of arrows) for (const end of ends) arrivals[end]++;
  const degreeOf = (vertex: number): number => Math.max(arrivals[vertex], arrows[vertex].length);
  const hubs = new Set<number>();

  const banded = (block: readonly number[]): readonly number[] => {
    if (block.length <= SMALL_BLOCK) return block;
    const reached = [block.reduce((a, b) => (arrivals[b] > arrivals[a] ? b : a))];
    const isWaiting = new Uint8Array(arrows.length);
    for (const vertex of block) isWaiting[vertex] = Number(vertex !== reached[0]);
    for (const vertex of reached) {
      for (const next of arrows[vertex]) {
        if (isWaiting[next]) reached.push(next);
        isWaiting[next] = 0;
      }
    }
    return reached.reverse();
  };

  const blocks = irreducibleBlocks(arrows).map((block) => {
    if (block.length <= SMALL_BLOCK) return block;
    const usual = Int32Array.from(block, degreeOf).sort()[block.length >> 1];
    const busy = block.filter((vertex) => degreeOf(vertex) > 16 + 4 * usual);
    if (busy.length === 0) return banded(block);
    for (const hub of busy) hubs.add(hub);
    const others = block.filter((vertex) => !hubs.has(vertex));
    return [...irreducibleBlocks(arrows, others).flatMap(banded), ...busy];
  });
  return { blocks, hubs };
}
