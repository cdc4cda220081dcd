import type { Refit } from "../../../methods/fit/refit";
import { correlated } from "../../../methods/probability/copula";
import { quantileFunction } from "../../../methods/probability/distribution";
import { type Design, sobolSequence } from "../../../methods/probability/sobol-sequence";
import { namesOf } from "../../../model/model";
import type { ScenarioStudy } from "../scenarios/variants";
import { byPosition, type Correlation } from "./correlations";
import type { Varied } from "./distributions";

export interface VariedStudy extends ScenarioStudy {
  vary: readonly Varied[];
  correlations: readonly Correlation[];
  /** Whether any stage draws from `vary`. */
  isDrawn: boolean;
  /** The number of draws for intervals and bands, or 0. */
  uncertainty: number;
  /** Once they have been run, one for each of the first draws. `null` where the model could not be solved. */
  refits?: readonly (Refit | null)[];
  /** Once its chains have been run: the draws of each estimate, and of each varied input that joined them. */
  posterior?: ReadonlyMap<string, Float64Array>;
}

/** The inputs of a draw, by its number. */
export type Drawer = (index: number) => { varied: number[]; estimated: Record<string, number> };

/** The points of the draws: a share for each varied input, and then one for each estimate or one for a forecast. */
export function drawDesign({ vary, correlations, estimates, forecasting, seed }: VariedStudy): Design {
  const size = vary.length + (forecasting ? 1 : estimates.length);
  return correlated(sobolSequence(size, seed), byPosition(correlations, namesOf(vary)));
}

/** Each input with the 2.5% and 97.5% points of its distribution. */
export function endsOf(vary: readonly Varied[]): { name: string; values: number[] }[] {
  return vary.map((varied) => ({ name: varied.name, values: [0.025, 0.975].map(quantileFunction(varied)) }));
}
