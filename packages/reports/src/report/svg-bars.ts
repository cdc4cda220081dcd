import type { Locale } from "@wabah/base";
import { type BarSpec, barAxis, barThickness } from "../chart";
import { html, type Markup } from "./html";
import { legend, scale, WIDTH } from "./svg-chart";

const [BAR, GAP] = [11, 12];
/** About the width of a letter, and the most letters of a label that leave room for the bars. */
const [LETTER, MOST_LETTERS] = [6.6, 52];

export function svgBars({ title, axisTitle, categories, series }: BarSpec, { number }: Locale): Markup {
  const labels = categories.map((text) => (text.length > MOST_LETTERS ? `…${text.slice(1 - MOST_LETTERS)}` : text));
  const [left, right] = [Math.round(16 + LETTER * Math.max(...labels.map(({ length }) => length))), WIDTH - 36];
  const thickness = barThickness({ categories, series }, BAR);
  const pitch = GAP + thickness * series.length;
  const bottom = pitch * categories.length;
  const axis = barAxis(series);
  const x = scale(axis, false, left, right);
  const bars = series.flatMap(({ color, values, intervals }, place) =>
    values.map((value, row) => {
      const middle = row * pitch + GAP / 2 + (place + 0.5) * thickness;
      const ends = intervals?.[row];
      return [
        value !== null &&
          html`<path d="M${x(0)} ${middle}H${x(value)}" style="stroke:${color}" stroke-width="${thickness - 1}"/>`,
        ends && html`<path class="whisker" d="M${x(ends[0])} ${middle}H${x(ends[1])}"/>`,
      ];
    }),
  );
  return html`<figure><figcaption>${title}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${bottom + 44}" role="img" aria-label="${title}">
${axis.ticks.map((tick) => html`<path class="grid" d="M${x(tick)} 0V${bottom}"/><text x="${x(tick)}" y="${bottom + 18}" text-anchor="middle">${number(tick, 4)}</text>`)}
${labels.map((label, row) => html`<text x="${left - 8}" y="${(row + 0.5) * pitch + 4}" text-anchor="end">${label}</text>`)}
<text x="${(left + right) / 2}" y="${bottom + 38}" text-anchor="middle">${axisTitle}</text>
${bars}</svg>${series.length > 1 && legend(series)}</figure>`;
}
