import { type Locale, worded } from "@wabah/base";
import type { Archive } from "@wabah/store";
import { sectionOf } from "../blocks";
import { curvesOf } from "../curves";
import { cautionsOf, type Lineup, leadersOf } from "../lineup/entrants";
import { chartOf } from "../opening";
import { placeFindings, placeLineups } from "../places";
import { correctionsOf } from "../rerun";
import { blocksOf, headlineIn, lineupHeadline } from "../result";
import { assumptionsOf } from "./assumptions";
import { markupOf } from "./blocks";
import { briefOf, withoutChart } from "./brief";
import { html } from "./html";
import { STYLE } from "./style";

const MOST_ROWS = 200;

/** One page with no script and no link to anything else, for a run or a comparison. */
export function reportOf(archive: Archive, lineup: Lineup, series: string | undefined, locale: Locale): string {
  const { t, term } = locale;
  const { runs, entrants, baseline } = lineup;
  // The assumptions of a run with `each` are shown by its first place.
  const leaders = leadersOf(placeLineups(archive, runs, {}, locale).next().value ?? lineup);
  const isWholeRun =
    runs.length === 1 &&
    baseline === 0 &&
    (runs[0].findings.summary.sweep || entrants.length === runs[0].findings.scenarios.length);
  const headline = isWholeRun ? headlineIn(runs[0], locale) : lineupHeadline(lineup, locale);
  const subject = runs
    .map(({ id, title, study, place }) =>
      [t("Run {id}", { id }), term(title ?? study), place].filter(Boolean).join(" · "),
    )
    .join("; ");
  const warnings = [...runs.flatMap((run) => correctionsOf(archive, run)), ...cautionsOf(runs)];

  const { lead, body, appendix } = blocksOf(lineup, {
    locale,
    findingsOf: placeFindings(archive, runs),
    mostRows: MOST_ROWS,
    mostGroups: MOST_ROWS,
  });
  const curves = chartOf(curvesOf(archive, entrants, { series }, locale));
  const assumptions = sectionOf(
    "assumptions",
    t("Assumptions"),
    {
      kind: "sentence",
      text: t(
        "These models take the people of each group to mix evenly. A projection is only as good as its assumptions.",
      ),
    },
    ...leaders.map(({ run, entrant }) => assumptionsOf(run, entrant, locale)),
  );
  const opening = curves ? [...lead, sectionOf("curves", t("Curves"), curves)] : lead;
  const brief = briefOf(lineup, opening, locale);
  const details = withoutChart([...opening, ...body, ...appendix, assumptions], brief);

  return html`<!doctype html>
<html lang="${locale.language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${subject}</title>${STYLE}</head><body><main>
<p class="note">Wabah · ${subject}</p><h1>${headline}</h1>
${leaders.map(({ run, entrant }) => [entrant.summary.description, run.note].map((text) => text && html`<p>${text}</p>`))}
${warnings.length > 0 && html`<ul class="warnings">${warnings.map((warning) => html`<li>${worded(warning, locale).message}</li>`)}</ul>`}
${markupOf(brief, locale)}
<h2 class="details">${t("In detail")}</h2>
${markupOf(details, locale)}</main></body></html>
`.text;
}
