import { expect, it } from "vitest";
import { distinctSpans, spanShapes, spansOfEvents } from "./spans";

it("draws a move as a tick, and a change that has not ended up to the last day, within the plot", () => {
  const spans = spansOfEvents([{ day: 1, until: 2 }, { day: 4 }, { day: 6, until: null }], 20, 1);
  const [shade, strip] = spanShapes([{ color: "red", spans }], [4, 10], (day) => 10 * day, [0, 100]);
  expect(shade.path).toBe("M50 0H51V100H50ZM70 0H100V100H70Z");
  expect(strip.path).toBe("M50 0H52V5H50ZM70 0H100V5H70Z");
});

it("draws once what every line shares", () => {
  const [a, b, none] = [[[1, 2]], [[1, 2]], []].map((spans, index) => ({ color: `${index}`, spans }));
  expect(distinctSpans([a, b])).toEqual([{ color: "var(--muted)", spans: [[1, 2]] }]);
  expect(distinctSpans([none, a, b])).toEqual([a, b]);
});
