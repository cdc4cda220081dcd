import { entry } from "@wabah/base";
import type { OutcomeDescription, PlaceOverview, StudySummary } from "@wabah/core/workbench";
import { isProbablyFalling, isProbablyRising } from "../forecast/words";
import { riseOf } from "./risen";

export interface Ranking {
  /** The places that have a result: the fastest rising first, or without a forecast the highest in `outcome`. */
  ranked: PlaceOverview[];
  /** Those of them that are probably rising now. */
  rising: PlaceOverview[];
  /** Those with no clear trend ahead, whose counts have risen lately. */
  risen: PlaceOverview[];
  outcome?: OutcomeDescription;
  /** Where the data goes furthest. */
  ends: PlaceOverview["ends"];
}

export function rankingOf({ each, outcomes }: StudySummary): Ranking {
  const solved = each?.places.flatMap((place) => (place.error ? [] : place)) ?? [];
  const { ends } = solved.reduce((latest, place) => (place.ends > latest.ends ? place : latest));
  const outcome = outcomes.find(({ kind }) => kind !== "day");
  // A place that stopped reporting long ago was rising then, and nobody knows what it does now.
  const isPast = ({ trend }: PlaceOverview): boolean => trend !== undefined && trend.until <= ends;
  const isRising = (place: PlaceOverview): boolean => !isPast(place) && isProbablyRising(place.trend?.rising ?? null);
  const hasRisen = (place: PlaceOverview): boolean =>
    !isPast(place) && !isRising(place) && !isProbablyFalling(place.trend?.rising ?? null) && !!riseOf(place);
  const tierOf = (place: PlaceOverview): number =>
    [isRising(place), hasRisen(place), !isPast(place), true].indexOf(true);
  const sizeOf = ({ trend, outcomes: own }: PlaceOverview): number =>
    (trend ? trend.growth : outcome && entry(own, outcome.name)) ?? -Number.MAX_VALUE;
  const ranked = solved.toSorted((a, b) => tierOf(a) - tierOf(b) || sizeOf(b) - sizeOf(a));
  return { ranked, rising: ranked.filter(isRising), risen: ranked.filter(hasRisen), outcome, ends };
}
