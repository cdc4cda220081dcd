import { ENGLISH, type Locale, NO_VALUE } from "@wabah/base";
import type { TrackRecord } from "@wabah/core/workbench";
import type { Arrival, ForecastScores } from "@wabah/store";
import { type Block, type Column, noteOf, sectionOf, type Table } from "../../blocks";
import { columnLabel, ownRecordOf, periodOf } from "./words";

const MOST_OUTSIDE = 100;

export function trackTable(track: readonly TrackRecord[], { t, exact, number, percent }: Locale): Table {
  const share = (value: number | null): string => (value === null ? NO_VALUE : percent(value));
  const hint = t(
    "The weighted interval score of the logged counts, over that of carrying the last count on. Below 1 is better.",
  );
  return {
    kind: "table",
    columns: [
      { title: t("Periods ahead") },
      { title: t("Forecasts"), holds: "numbers" },
      { title: t("Error against the last count"), holds: "numbers", hint },
      { title: t("In the 50% range"), holds: "numbers" },
      { title: t("In the 95% range"), holds: "numbers" },
    ],
    rows: track.map(({ horizon, forecasts, skill, cover50, cover95 }) => [
      exact(horizon),
      exact(forecasts),
      number(skill, 2),
      share(cover50),
      share(cover95),
    ]),
  };
}

/** How the forecasts that a schedule really made have done. `keep` is the number of runs that it keeps. */
export function scoreBlocks(scores: ForecastScores, keep: number | null, locale: Locale): Block[] {
  const { t } = locale;
  const arrivals = scores.arrivals.length > 0 ? scores.arrivals : scores.outside.slice(0, MOST_OUTSIDE);
  return Object.entries(scores.track).map(([column, track]) => {
    const own = arrivals.filter((arrival) => arrival.column === column);
    return sectionOf(
      `its-own-forecasts-of-${columnLabel(column, ENGLISH)}`,
      t("Its own forecasts of {column}", { column: columnLabel(column, locale) }),
      { kind: "sentence", text: ownRecordOf(track, locale) },
      noteOf(
        keep !== null && t("Only the runs that it keeps are scored, which are its newest {count}.", { count: keep }),
        own[0]?.place !== undefined && t("These new counts fell outside the last forecast's 95% range."),
      ),
      own.length > 0 && arrivalTable(scores, own, locale),
      track.length > 0 && { kind: "folded", title: t("Track record"), blocks: [trackTable(track, locale)] },
    );
  });
}

function arrivalTable(scores: ForecastScores, arrivals: readonly Arrival[], locale: Locale): Table {
  const { t, exact } = locale;
  const titles = [t("Count"), t("Expected"), t("95% range")];
  return {
    kind: "table",
    columns: [
      { title: t("Period") },
      ...titles.map((title): Column => ({ title, holds: "numbers" })),
      { title: t("Fell") },
    ],
    rows: arrivals.map((arrival) => {
      const { place, count, median, low, high, isOutside } = arrival;
      const side = count > high ? t("above the range") : t("below the range");
      return [
        [place, periodOf(scores, arrival, locale)].filter(Boolean).join(", "),
        exact(count),
        exact(median),
        t("{low} to {high}", { low: exact(low), high: exact(high) }),
        { kind: "verdict", text: isOutside ? side : t("within the range"), isGood: !isOutside },
      ];
    }),
  };
}
