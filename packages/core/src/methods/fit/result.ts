import type { Period } from "@wabah/base";
import type { Distribution } from "../probability/distribution";
import type { Summary } from "../probability/summary";
import type { FitMethod } from "./schema";

export type Prior = Omit<Distribution, "kept">;

export interface FittedParameter {
  value: number;
  /** The 95% interval, cut to the range. */
  lower: number;
  upper: number;
  /** `null` where the data cannot tell it apart from another, or says nothing of it. */
  standardError: number | null;
  range: [number, number];
  /** The parameter or compartment, and the day from which this value holds. */
  of: string;
  from?: number;
  prior?: Prior;
}

/** The posterior of one estimate. */
export interface Marginal extends Summary {
  /** Rank-normalised and split. `null` where a chain never moved. */
  rhat: number | null;
  /** Effective sample sizes, of the bulk and of the tails. */
  ess: number;
  essTail: number;
  /** With its quantiles once it is cut to the range. */
  prior: Prior & Record<"q2.5" | "q50" | "q97.5", number>;
  /** The greatest gap between the prior's and the posterior's cumulative probabilities: 0 if the data adds nothing. */
  learnt: number;
  densities: Record<"values" | "prior" | "posterior", number[]>;
}

export interface Sampling {
  chains: number;
  samples: number;
  solves: number;
  /** One chain after another, each thinned to a thousand draws at most. */
  draws: Record<string, number[]>;
}

/** An observed series over the draws of a posterior, on its rows and on like rows up to the study's last day. */
export interface PredictedSeries {
  days: number[];
  /** At 2.5%, 25%, 50%, 75% and 97.5%, a value for each day: of the model's curve, and of what would be reported. */
  expected: (number | null)[][];
  reported: (number | null)[][];
  /** The share of the data that lies within the 95% band of what would be reported. */
  covered: number;
  /** The standard deviation of least squares, or the size k of the negative binomial. */
  scatter?: Summary;
}

export interface ProfileInterval {
  /** At 95%. `null` where the data allows the end of the range. */
  lower: number | null;
  upper: number | null;
  /** The value of greatest likelihood, whatever the priors. */
  best: number;
  /** For an end that is reached only with another estimate on the end of its range, that estimate. */
  heldBy?: { lower?: string; upper?: string };
  /** At each value, how far the negative log-likelihood is above its least. The interval ends where that is `limit`. */
  values: number[];
  rises: number[];
  limit: number;
}

export interface FittedSeries {
  model: string;
  column: string;
  /** The curve that shows it, which for counts is their rate per day. */
  series: string;
  days: number[];
  /** For counts, the day on which each one's span begins. */
  since?: number[];
  /** What each row covers, if that is more than a day. A row's day is the last of its period. */
  period?: Period;
  /** A last row whose period had not ended. It was not fitted, and is in none of the lists. */
  incomplete?: { day: number; since?: number; observed: number };
  observed: number[];
  fitted: (number | null)[];
  /** Observed less fitted. For a likelihood, in standard deviations. For `euler`, those of the steps. */
  residuals: (number | null)[];
  /** The negative binomial's size, k: the variance is the mean plus its square over k. */
  dispersion?: number;
  predicted?: PredictedSeries;
}

export interface HeldOutSeries {
  column: string;
  days: number[];
  observed: number[];
  forecast: (number | null)[];
  /** The last value before those days, which is the forecast to beat. A period's count is carried at its rate per day. */
  carried: number;
  /** Mean absolute errors, of the forecast and of the carried value. */
  error: number | null;
  carriedError: number;
}

export interface FitResult {
  method: FitMethod;
  parameters: Record<string, FittedParameter>;
  /** The sum of squares, or the negative log-likelihood. */
  objective: number;
  aic: number | null;
  observations: number;
  starts: { tried: number; agreeing: number };
  series: FittedSeries[];
  holdOut?: { days: number; series: HeldOutSeries[] };
  /** Of each estimate, and of each varied input that was drawn with them. */
  posterior?: Record<string, Marginal>;
  sampling?: Sampling;
  profile?: Record<string, ProfileInterval>;
}
