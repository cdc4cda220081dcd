import { html } from "./html";

/** A report is for paper as much as for a screen, so it has one light theme. */
export const STYLE = html`<style>
:root { --ink: #1c2326; --muted: #5b676c; --rule: #e1e3e0; --baseline: #4a5357; --hue-1: #0072b2; --hue-2: #56b4e9;
  --hue-3: #d55e00; --hue-4: #e69f00; --hue-5: #009e73; --hue-6: #cc79a7; --hue-7: #332288; --hue-8: #999933 }
@page { margin: 18mm 16mm }
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; background: #fff; color: var(--ink); font: 14px/1.5 system-ui, sans-serif;
  overflow-wrap: break-word; print-color-adjust: exact }
h1 { margin: 0.2rem 0 0.6rem; font-size: 1.7rem; line-height: 1.2 }
h2 { margin: 2rem 0 0.5rem; font-size: 1.15rem }
h2.details { margin-top: 3rem; padding-top: 1rem; border-top: 2px solid var(--ink); font-size: 1.4rem; break-before: page }
h3 { margin: 1.4rem 0 0.4rem; font-size: 1rem }
h2, h3, figcaption { break-after: avoid }
figure, tr, li { break-inside: avoid }
figure { margin: 1rem 0 }
figcaption { font-weight: 600 }
svg text { fill: var(--muted); font-size: 12px }
.grid { stroke: var(--rule) }
.mark { stroke: var(--muted); stroke-dasharray: 2 4 }
.whisker { stroke: var(--ink) }
.halo, .contour { fill: none; stroke-linecap: round }
.halo { stroke: #fff; stroke-width: 5 }
.contour { stroke: var(--hue-3); stroke-width: 2.5 }
.legend { margin: 0; font-size: 0.8rem }
.legend span { margin-right: 0.8rem; white-space: nowrap }
.note, .aside, small { color: var(--muted) }
small { display: block; font-weight: 400 }
.warnings { padding: 0.6rem 1rem 0.6rem 2rem; background: #fbf3dc }
table { width: 100%; margin: 0.6rem 0; border-collapse: collapse; font-size: 0.82rem; font-variant-numeric: tabular-nums }
th, td { padding: 0.3rem 0.5rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top }
th { border-color: var(--muted) }
.numbers { text-align: right }
td.numbers { white-space: nowrap }
tbody th { border-color: var(--rule); font-weight: 400 }
.bad { color: #a33a00; font-weight: 600 }
.scroll { overflow-x: auto }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0.2rem 1.5rem; font-size: 0.82rem }
dt { color: var(--muted) }
dd { margin: 0 }
code { font-size: 0.78rem }
@media print, (max-width: 50rem) { table { font-size: 0.7rem } th, td { padding-inline: 0.3rem } }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11px } .scroll { overflow: visible }
  h1 { font-size: 1.25rem } svg.lines:not(.details ~ * *) { max-height: 56mm } small { white-space: normal } .legend { font-size: 0.7rem } th, td { padding-block: 0.2rem } }
</style>`;
