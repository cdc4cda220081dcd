import type { FiredEvent } from "@wabah/core/workbench";

/** When one line's events were in force. One that takes no time ends where it begins. */
export interface Spans {
  color: string;
  spans: [from: number, to: number][];
}

/** In pixels. Each line that has events gets a strip along the top of the plot. */
const STRIP = { height: 5, gap: 2, least: 2 };
/** More shades than this make mud, and more strips hide the curves. */
const [MOST_SHADED, MOST_STRIPS] = [1, 8];

/** `last` is the last day, and `shift` where day 0 lies on the chart. */
export function spansOfEvents(events: readonly FiredEvent[], last: number, shift = 0): Spans["spans"] {
  return events.map(({ day, until = day }) => [day + shift, (until ?? last) + shift]);
}

/** The lines that have any. Events that all of them share are drawn once, in no line's colour. */
export function distinctSpans(all: readonly Spans[]): Spans[] {
  const isShared = all.length > 1 && all.every(({ spans }) => `${spans}` === `${all[0].spans}`);
  const distinct = isShared ? [{ ...all[0], color: "var(--muted)" }] : all;
  return distinct.filter(({ spans }) => spans.length > 0).slice(0, MOST_STRIPS);
}

/** What to fill, within a plot whose x runs over `domain` and which reaches from `top` to `bottom`. */
export function spanShapes(
  all: readonly Spans[],
  [first, last]: readonly number[],
  x: (value: number) => number,
  [top, bottom]: readonly number[],
): { path: string; color: string; opacity: number }[] {
  const isShaded = all.filter(({ spans }) => spans.some(([from, to]) => to > from)).length <= MOST_SHADED;
  return all.flatMap(({ color, spans }, lane) => {
    const edges = spans
      .filter(([from, to]) => to >= first && from <= last)
      .map(([from, to]) => [x(Math.max(from, first)), x(Math.min(to, last))]);
    const boxes = (high: number, low: number, least: number): string =>
      edges.map(([left, right]) => `M${left} ${high}H${Math.max(right, left + least)}V${low}H${left}Z`).join("");
    const strip = top + lane * (STRIP.height + STRIP.gap);
    return [
      ...(isShaded ? [{ path: boxes(top, bottom, 1), color, opacity: 0.1 }] : []),
      { path: boxes(strip, strip + STRIP.height, STRIP.least), color, opacity: 0.75 },
    ];
  });
}
