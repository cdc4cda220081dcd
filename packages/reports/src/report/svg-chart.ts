import type { Locale } from "@wabah/base";
import { type Axis, bandPath, type ChartSpec, frameOf, legendOf, linePath, type Stroke, spanShapes } from "../chart";
import { html, type Markup } from "./html";

export const WIDTH = 760;
const MARGIN = { left: 64, right: 36, top: 10, bottom: 44 };

/** A chart with no script, for a page that must stand alone and print. */
export function svgChart(chart: ChartSpec, locale: Locale, height = 320): Markup {
  const { lines, across, up } = frameOf(chart, locale);
  const [right, bottom] = [WIDTH - MARGIN.right, height - MARGIN.bottom];
  const [x, y] = [scale(across, chart.x.log, MARGIN.left, right), scale(up, chart.y.log, bottom, MARGIN.top)];
  const spans = spanShapes(chart.spans ?? [], across.domain, x, [MARGIN.top, bottom]).map(
    ({ path, color, opacity }) => html`<path class="span" d="${path}" style="fill:${color}" opacity="${opacity}"/>`,
  );
  const bands = lines.flatMap(({ color, bands: own = [] }) =>
    own.map((band) => html`<path d="${bandPath(band, x, y)}" style="fill:${color}" opacity="0.16"/>`),
  );
  const curves = lines.map(({ points, strands = [], color, dash, dots }) => [
    strands.map(
      (strand) =>
        html`<path d="${linePath(strand, x, y)}" fill="none" style="stroke:${color}" stroke-width="0.8" opacity="0.5"/>`,
    ),
    dots !== "only" &&
      html`<path d="${linePath(points, x, y)}" fill="none" style="stroke:${color}" stroke-width="2" stroke-dasharray="${dash ?? "none"}"/>`,
    dots &&
      html`<path d="${linePath(points, x, y, true)}" style="stroke:${color}" stroke-width="4.5" stroke-linecap="round"/>`,
  ]);
  const marks = (chart.marks ?? []).map((mark) => {
    const [x1, x2, y1, y2] =
      mark.x === undefined
        ? [MARGIN.left, right, y(mark.y ?? 0), y(mark.y ?? 0)]
        : [x(mark.x), x(mark.x), MARGIN.top + 14, bottom];
    return html`<path class="mark" d="M${x1} ${y1}L${x2} ${y2}"/><text x="${x2}" y="${y1 - 4}" text-anchor="end">${mark.label}</text>`;
  });

  return html`<figure><figcaption>${chart.y.title}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${height}" class="lines" role="img" aria-label="${chart.y.title}">
${up.ticks.map((tick) => html`<path class="grid" d="M${MARGIN.left} ${y(tick)}H${right}"/><text x="${MARGIN.left - 8}" y="${y(tick) + 4}" text-anchor="end">${up.label(tick)}</text>`)}
${across.ticks.map((tick) => html`<text x="${x(tick)}" y="${bottom + 18}" text-anchor="middle">${across.label(tick)}</text>`)}
<text x="${(MARGIN.left + right) / 2}" y="${height - 6}" text-anchor="middle">${chart.x.title}</text>
${spans}${bands}${marks}${curves}</svg>
${legend(legendOf(lines))}</figure>`;
}

export function legend(items: readonly (Stroke & { label: string })[]): Markup {
  return html`<p class="legend">${items.map((item) => html`<span>${swatch(item)} ${item.label}</span> `)}</p>`;
}

export function swatch({ color, dash, dots }: Stroke): Markup {
  const shape =
    dots === "only"
      ? html`<circle cx="12" cy="5" r="3" style="fill:${color}"/>`
      : html`<path d="M0 5H24" style="stroke:${color}" stroke-width="3" stroke-dasharray="${dash ?? "none"}"/>`;
  return html`<svg width="24" height="10" aria-hidden="true">${shape}</svg>`;
}

export function scale(
  { domain }: Axis,
  isLog: boolean | undefined,
  from: number,
  to: number,
): (value: number) => number {
  const place = (value: number): number => (isLog ? Math.log(Math.max(value, domain[0])) : value);
  const [low, high] = domain.map(place);
  return (value) => Math.round(10 * (from + ((to - from) * (place(value) - low)) / (high - low || 1))) / 10;
}
