import { ENGLISH } from "@wabah/base";
import { expect, it } from "vitest";
import { riseOf } from "./risen";
import { placesView } from "./view";

const TRIPLED = [16, 19, 22, 26, 31, 37, 44, 53];
const trend = (rising, unit = "week") => ({ period: { unit }, until: 99, rising, growth: rising - 0.5 });

it.each([
  ["has tripled", TRIPLED, { rows: 4, before: 83, lately: 165 }],
  ["has tripled, with a late gap", TRIPLED.with(4, null), { rows: 4, before: 83, lately: 134 }],
  ["has an early gap", [30, null, null, 30, 30, 30, 30, 30], undefined],
  ["has few cases", [0, 1, 0, 0, 1, 1, 0, 2], undefined],
  ["is large and a little up", [900, 900, 900, 900, 1200, 1200, 1200, 1200], undefined],
  ["is short", TRIPLED.slice(1), undefined],
])("gives the rise of a place that %s", (_, sketch, rise) => {
  expect(riseOf({ sketch, trend: trend(0.5) })).toEqual(rise);
});

it("takes no weekday pattern for a rise", () => {
  const sketch = Array.from({ length: 28 }, (_, day) => (day % 7 > 3 ? 100 : 10));
  expect(riseOf({ sketch, trend: trend(0.5, "day") })).toBeUndefined();
});

it("names a place that has risen though its forecast has no clear trend, unless it has turned", () => {
  const places = [
    { name: "Level", sketch: TRIPLED.map(() => 30), trend: trend(0.6) },
    { name: "Risen", sketch: TRIPLED, trend: trend(0.5) },
    { name: "Turned", sketch: TRIPLED, trend: trend(0.01) },
    { name: "Rising", sketch: TRIPLED, trend: trend(0.99) },
  ].map((place) => ({ ...place, ends: 56 }));
  expect(placesView.headline({ summary: { each: { places }, outcomes: [] } }, ENGLISH)).toBe(
    "1 of 4 places probably rising; fastest: Rising; 1 other has risen lately: Risen",
  );
});
