import { complaint, listOf, message, section } from "@wabah/base";
import { namesOf } from "../../../model/model";
import { sizeSchema } from "../../spine/keys";
import type { Stage } from "../../spine/stage";
import type { GoalStudy } from "../optimise/goal";
import { bandWork } from "./bands";
import { contestWork, withStandings } from "./contests";
import { solvedDraws, type UncertainStudy } from "./draws";
import { drawWork, intervalsOf, type Spread } from "./intervals";

const keys = { uncertainty: section({ samples: sizeSchema }).nullish() };

const USUAL_DRAWS = 1024;

/** Draws the inputs from `vary` and from the fit or the forecast, for intervals of the outcomes and bands round the curves. */
export const uncertaintyStage: Stage<typeof keys, UncertainStudy & GoalStudy, object, Spread> = {
  name: "uncertainty",
  keys,
  check(_, { uncertainty }) {
    const isDrawn = uncertainty !== undefined;
    return { isDrawn, uncertainty: isDrawn ? (uncertainty?.samples ?? USUAL_DRAWS) : 0 };
  },
  settle(checker, { vary, uncertainty, estimates, forecasting, fit }) {
    if (uncertainty > 0 && !forecasting && vary.length + estimates.length === 0)
      checker.refuse({ path: ["uncertainty"], ...complaint("missing-key/vary", { key: "uncertainty" }) });
    const redrawn = namesOf(vary).filter((name) => namesOf(estimates).includes(name));
    if (redrawn.length > 0 && uncertainty > 0 && !fit?.samples)
      checker.warnings.push(message("vary-replaces-fit", { names: listOf(redrawn) }));
  },
  work: [bandWork, drawWork, contestWork],
  conclude: (study, parts) => ({
    summary: withStandings(study, parts),
    scenarios: solvedDraws(study) > 0 ? intervalsOf(study, parts(drawWork)) : [],
    bands: parts(bandWork).flat(),
    samples: { uncertainty: parts(drawWork) },
  }),
};
