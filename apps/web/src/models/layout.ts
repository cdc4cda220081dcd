import { Graph, layout } from "@dagrejs/dagre";
import { ENGLISH, groupBy, lazyByKey } from "@wabah/base";
import { symbolOf } from "@wabah/core/format";
import { arrowsOf, type ModelOutline } from "@wabah/core/workbench";

type Arrow = ReturnType<typeof arrowsOf>[number];
type Compartment = Pick<ModelOutline["compartments"][number], "name" | "label" | "infected">;

interface Spot {
  x: number;
  y: number;
}

export interface Box extends Spot {
  name: string;
  symbol: string;
  /** The label, broken into lines. */
  caption: string[];
  infected: boolean;
  birth?: Arrow;
  death?: Arrow;
}

export interface Link extends Arrow {
  points: Spot[];
  labelAt: Spot;
}

export const BOX = { width: 104, height: 60, stub: 24 };
const CHARACTER_WIDTH = 6.6;
const LONGEST_LABEL = 26;

interface Layout {
  width: number;
  height: number;
  boxes: Box[];
  links: Link[];
}

const laidOut = lazyByKey<Layout>(50);

/** Lays the compartments out from left to right. Dagre's result depends on the order of its input, so two are tried. */
export function diagramOf(model: ModelOutline, { t } = ENGLISH): Layout {
  const arrows = arrowsOf(model).map((arrow) => ({
    ...arrow,
    label: shortened(arrow.isTotal ? t("{rate} in all", { rate: arrow.label }) : arrow.label, LONGEST_LABEL),
  }));
  const compartments = model.compartments.map(({ name, label, infected }) => ({ name, label, infected }));
  return laidOut(JSON.stringify([compartments, arrows]), () => {
    const [first, second] = [arrows, arrows.toReversed()].map((order) => layOut(compartments, order));
    return crossingsIn(second.links) < crossingsIn(first.links) ? second : first;
  });
}

/** Births and deaths are stubs, with room kept for them above and below a box. */
function layOut(compartments: readonly Compartment[], arrows: readonly Arrow[]): Layout {
  const transfers = arrows.filter(({ from, to }) => from !== undefined && to !== undefined);
  // Dagre keeps its nodes in plain objects, so it gets positions and not users' names.
  const idOf = (name?: string): string => `n${compartments.findIndex((compartment) => compartment.name === name)}`;
  const graph = new Graph().setGraph({
    rankdir: "LR",
    nodesep: 10,
    edgesep: 22,
    ranksep: 60,
    marginx: 16,
    marginy: 14,
  });
  const stubs = compartments.map(({ name }) => ({
    birth: arrows.find(({ from, to }) => from === undefined && to === name),
    death: arrows.find(({ from, to }) => from === name && to === undefined),
  }));
  for (const [index, { birth, death }] of stubs.entries()) {
    graph.setNode(`n${index}`, { width: BOX.width, height: BOX.height + (birth || death ? 2 * BOX.stub : 0) });
  }
  for (const { from, to, label } of transfers) {
    graph.setEdge(idOf(from), idOf(to), { width: label.length * CHARACTER_WIDTH, height: 16, labelpos: "c" });
  }
  layout(graph);

  const links = transfers.map((arrow) => {
    const { points, x, y, width }: Spot & { points: Spot[]; width: number } = graph.edge(
      idOf(arrow.from),
      idOf(arrow.to),
    );
    const [from, to] = [arrow.from, arrow.to].map((name): Spot => graph.node(idOf(name)));
    const heading = Math.sign(to.x - from.x);
    // The arrow runs level beneath the whole of its label.
    const inner = points
      .slice(1, -1)
      .flatMap((spot) => (spot.x === x ? [-1, 1].map((side) => ({ x: x + (side * heading * width) / 2, y })) : [spot]));
    const side = (heading * BOX.width) / 2;
    return {
      ...arrow,
      points: [{ x: from.x + side, y: from.y }, ...inner, { x: to.x - side, y: to.y }],
      labelAt: { x, y },
    };
  });
  spreadEnds(links);

  const boxes = compartments.map(({ name, label = "", infected }, index) => {
    const { x, y } = graph.node(idOf(name));
    const caption = (label.match(/\S.{0,16}(?=\s|$)|\S+/g) ?? []).slice(0, 2).map((line) => shortened(line, 18));
    return { name, symbol: shortened(symbolOf(name), 12), caption, infected, x, y, ...stubs[index] };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, boxes, links };
}

/** Spaces out the arrows that meet one side of a box, in the order in which they come. */
function spreadEnds(links: readonly Link[]): void {
  const ends = links.flatMap(({ points }) => [
    { end: points[0], next: points[1] },
    { end: points[points.length - 1], next: points[points.length - 2] },
  ]);
  for (const side of groupBy(ends, ({ end }) => `${end.x} ${end.y}`).values()) {
    const gap = Math.min(16, (0.8 * BOX.height) / side.length);
    for (const [index, { end }] of side.sort((a, b) => a.next.y - b.next.y).entries())
      end.y += (index - (side.length - 1) / 2) * gap;
  }
}

export function crossingsIn(links: readonly Link[]): number {
  const stretches = links.flatMap(({ points }) => points.slice(1).map((end, index) => [points[index], end]));
  const turn = (a: Spot, b: Spot, c: Spot): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const cross = ([a, b]: Spot[], [c, d]: Spot[]): boolean =>
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  return stretches.reduce(
    (count, stretch, index) => count + stretches.slice(0, index).filter((other) => cross(stretch, other)).length,
    0,
  );
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
