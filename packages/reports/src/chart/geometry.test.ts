import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { contourOf, dateAxis, pointsOf } from ".";
import { barThickness } from "./bars";
import { drawHeatMap } from "./heat-map";

it("keeps a one-point spike and dip when it thins a long curve", () => {
  const xs = Array.from({ length: 100_000 }, (_, index) => index);
  const points = pointsOf(
    xs,
    xs
      .map(() => 1)
      .with(54_321, 9)
      .with(777, -9),
  );
  expect(points.length).toBeLessThan(1300);
  expect(points).toEqual(
    expect.arrayContaining([
      { x: 54_321, y: 9 },
      { x: 777, y: -9 },
    ]),
  );
});

it("puts date ticks on the first of a month", () => {
  const { ticks, label } = dateAxis("2023-05-02", [0, 200], ENGLISH);
  expect(ticks.slice(0, 2)).toEqual([30, 60]);
  expect(label(30)).toBe("Jun 2023");
});

it("traces a contour along the line where a plane passes its level", () => {
  const plane = [0, 1, 2, 3].map((y) => [0, 1, 2, 3].map((x) => x + 2 * y));
  const ends = contourOf(plane, 3.5).flat();
  expect(ends).toHaveLength(8);
  for (const [x, y] of ends) expect(x + 2 * y).toBeCloseTo(3.5, 12);
});

it.each([343, 814])("draws a heat map within %i pixels, with room for the figures of its axis and key", (room) => {
  const axis = { title: "rate", values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] };
  const values = axis.values.map(() => axis.values);
  const spec = { title: "peak", x: axis, y: axis, values, contour: { title: "R0", values, level: 1 } };
  const { viewBox, key, texts } = drawHeatMap(spec, ENGLISH, room);
  expect(viewBox.split(" ")[2]).toBe(`${room}`);
  expect(room - key.x - key.width).toBeGreaterThan(50);
  const ticks = texts.filter(({ anchor, text }) => anchor === "middle" && text !== "rate");
  const [first, second] = ticks.map(({ transform }) => Number(transform.match(/[\d.]+/)[0]));
  expect(second - first).toBeGreaterThan(55);
});

it("thins the bars of 16 ages in 6 scenarios, and not those of a small chart", () => {
  const thickness = (ages, scenarios) => barThickness({ categories: Array(ages), series: Array(scenarios) }, 14);
  expect([thickness(16, 6), thickness(3, 3)]).toEqual([4, 14]);
});
