import { BUNDLED_MODELS, bundledModel } from "@wabah/core";
import { outlineOf } from "@wabah/core/workbench";
import { expect, it } from "vitest";
import { BOX, crossingsIn, diagramOf } from "./layout";

it.each(BUNDLED_MODELS)("draws %s with no crossing, and no arrow or label over a box", (name) => {
  const { boxes, links } = diagramOf(outlineOf(bundledModel(name)));
  expect(crossingsIn(links)).toBe(0);
  const covered = ({ x, y }) =>
    boxes.some((box) => Math.abs(x - box.x) < BOX.width / 2 && Math.abs(y - box.y) < BOX.height / 2);
  expect(links.flatMap(({ points, labelAt }) => [...points.slice(1, -1), labelAt]).filter(covered)).toEqual([]);
});
