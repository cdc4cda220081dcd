import { comparison, solvedPlaces } from "./comparison";
import { analysis, modelKeptBy, outline } from "./models";
import { plannable } from "./rankings";
import { runList } from "./run-list";
import { newestPlace, newestResult, newestWithChart, run } from "./runs";
import { acrossRuns, nights, outcomeNames, scores } from "./trends";

/**
 * What pages read through `apart`: anything whose cost grows with a run, a model or the archive. Each takes its input
 * and the reader's locale, and gives plain data, no more of it than a page shows.
 */
export const READINGS = {
  runList,
  run,
  newestResult,
  newestWithChart,
  comparison,
  solvedPlaces,
  newestPlace,
  outcomeNames,
  acrossRuns,
  nights,
  scores,
  plannable,
  outline,
  modelKeptBy,
  analysis,
};
