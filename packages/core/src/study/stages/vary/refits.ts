import { range, spansOf } from "@wabah/base";
import type { Fitted } from "../../../methods/fit/conclude";
import type { Fit } from "../../../methods/fit/fit";
import { estimatesBesides, type Refit, refitter } from "../../../methods/fit/refit";
import { quantileFunction } from "../../../methods/probability/distribution";
import { namesOf } from "../../../model/model";
import type { Work } from "../../spine/work";
import { feltInputs, searchWork } from "../fit/search";
import { drawDesign, endsOf, type VariedStudy } from "./inputs";

/** Later draws take the varied inputs of these in turn, so that the cost stays that of some tens of fits. */
const MOST_REFITS = 512;
/** It is fixed because a refit may set out from an earlier one of its chunk, and must depend on its number alone. */
const REFITS_PER_CHUNK = 32;
/** About how many steps a warm start takes, for an estimate of the work. */
const USUAL_ITERATIONS = 4;

function refitCount({ vary, estimates, uncertainty, fit }: VariedStudy): number {
  const isOpen = vary.length > 0 && estimatesBesides(estimates, namesOf(vary)).length > 0;
  return isOpen && !fit?.samples ? Math.min(uncertainty, MOST_REFITS) : 0;
}

/** Fits again for each draw of the varied inputs. There is nothing to do if the data feels none of them, or a posterior takes them in. */
export const refitWork: Work<VariedStudy, (Refit | null)[]> = {
  name: "refit",
  solves: (study) => refitCount(study) * USUAL_ITERATIONS * (2 * study.estimates.length + 1),
  spans: (study) => spansOf(refitCount(study), REFITS_PER_CHUNK),
  compute({ study, kept }, [from, to]) {
    const { vary, estimates } = study;
    if (kept("felt", () => feltInputs(study, endsOf(vary))).length === 0) return [];
    const refit = kept("refitter", () =>
      refitter({ ...study, fit: study.fit as Fit }, study.fitted as Fitted, namesOf(vary)),
    );
    const [design, quantiles] = [drawDesign(study), vary.map(quantileFunction)];
    const done: { point: Float64Array; shares: number[] }[] = [];
    return range(to - from).map((offset) => {
      const point = new Float64Array(vary.length + estimates.length);
      design(from + offset, point);
      const distance = (other: (typeof done)[number]): number =>
        Math.hypot(...vary.map((_, i) => other.point[i] - point[i]));
      const [nearest] = done.toSorted((a, b) => distance(a) - distance(b));
      const found = refit(
        quantiles.map((quantile, i) => quantile(point[i])),
        nearest?.shares,
      );
      if (found) done.push({ point, shares: found.shares });
      return found ?? null;
    });
  },
  trial: searchWork.trial,
};
