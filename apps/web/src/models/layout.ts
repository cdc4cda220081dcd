import { Graph, layout } from "@dagrejs/dagre";
import type { Model } from "@wabah/core";
import { symbolOf } from "@wabah/core/format";
import { arrowsOf } from "@wabah/core/workbench";

type Arrow = ReturnType<typeof arrowsOf>[number];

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

/** Lays the compartments out from left to right. Births and deaths are stubs, with room kept above and below a box. */
export function diagramOf(model: Model): { width: number; height: number; boxes: Box[]; links: Link[] } {
  const arrows = arrowsOf(model).map((arrow) => ({ ...arrow, label: shortened(arrow.label, LONGEST_LABEL) }));
  const transfers = arrows.filter(({ from, to }) => from !== undefined && to !== undefined);
  // Dagre keeps its nodes in plain objects, so it gets positions and not users' names.
  const idOf = (name?: string): string =>
    `n${model.compartments.findIndex((compartment) => compartment.name === name)}`;
  const graph = new Graph().setGraph({
    rankdir: "LR",
    nodesep: 10,
    edgesep: 22,
    ranksep: 34,
    marginx: 16,
    marginy: 12,
  });
  const stubs = model.compartments.map(({ name }) => ({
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

  const centre = (name?: string): Spot => graph.node(idOf(name));
  const links = transfers.map((arrow) => {
    const { points, x, y }: Spot & { points: Spot[] } = graph.edge(idOf(arrow.from), idOf(arrow.to));
    const inner = points.slice(1, -1);
    return {
      ...arrow,
      points: [port(centre(arrow.from), inner[0]), ...inner, port(centre(arrow.to), inner[inner.length - 1])],
      labelAt: { x, y },
    };
  });
  const boxes = model.compartments.map(({ name, label = "", infected }, index) => {
    const { x, y } = centre(name);
    const caption = (label.match(/\S.{0,16}(?=\s|$)|\S+/g) ?? []).slice(0, 2).map((line) => shortened(line, 18));
    return { name, symbol: shortened(symbolOf(name), 12), caption, infected, x, y, ...stubs[index] };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, boxes, links };
}

/** Arrows meet a box on its sides, which leaves the top and bottom to the stubs, and fan out by where they head. */
function port(box: Spot, towards: Spot): Spot {
  return {
    x: box.x + (Math.sign(towards.x - box.x) * BOX.width) / 2,
    y: box.y + 0.42 * BOX.height * Math.tanh((towards.y - box.y) / 110),
  };
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
