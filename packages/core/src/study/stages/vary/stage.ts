import { complaint, listOf, message, type Warning } from "@wabah/base";
import { namesOf } from "../../../model/model";
import type { Stage } from "../../spine/stage";
import { feltInputs } from "../fit/search";
import { warnOfOverridden } from "../scenarios/conflicts";
import { type Correlation, checkCorrelations, correlateSchema } from "./correlations";
import { checkVary, type Varied, varySchema } from "./distributions";
import { endsOf, type VariedStudy } from "./inputs";
import { refitWork } from "./refits";

const keys = { vary: varySchema, correlate: correlateSchema };

/** A distribution as wide as the fit's own would have a twentieth of its draws ruled out. */
const MANY_RULED_OUT = 0.2;

export interface Refitted {
  /** The varied inputs that move the fitted curves. */
  inputs: string[];
  draws: number;
  /** The draws that fit clearly worse than the best fit, even so. */
  worse: number;
}

export interface VarySummary {
  vary: Varied[];
  correlate?: Correlation[];
  refit?: Refitted;
}

/** Says how the uncertain inputs are drawn, and fits again for those draws that the data would feel. */
export const varyStage: Stage<typeof keys, VariedStudy, VarySummary> = {
  name: "vary",
  keys,
  check(checker, { vary, correlate }, { protocol, sweep }) {
    for (const { name } of sweep) {
      if (Object.hasOwn(vary ?? {}, name))
        checker.report({ path: ["vary", name], ...complaint("wrong-value/swept-and-varied", { name }) });
    }
    return {
      vary: checkVary(checker, protocol.model, vary),
      correlations: checkCorrelations(checker, Object.keys(vary ?? {}), correlate),
    };
  },
  moves: ({ vary }) => vary.map(({ name }) => [name, ["vary", name]]),
  settle(checker, study) {
    if (!study.isDrawn && study.vary.length > 0) checker.warnings.push(message("unused-vary"));
    warnOfOverridden(checker, study, namesOf(study.vary));
  },
  work: [refitWork],
  carry: (_, parts) => ({ refits: parts(refitWork).flat() }),
  conclude(study) {
    const { vary, correlations, refits = [] } = study;
    const worse = refits.filter((one) => one?.isWorse).length;
    const refit =
      refits.length > 0 ? { inputs: feltInputs(study, endsOf(vary)), draws: refits.length, worse } : undefined;
    return {
      summary: { vary: [...vary], correlate: correlations.length > 0 ? [...correlations] : undefined, refit },
      warnings: refit && misfitWarnings(refit),
    };
  },
};

function misfitWarnings({ inputs, draws, worse }: Refitted): Warning[] {
  const share = worse / draws;
  return share > MANY_RULED_OUT ? [message("vary-against-data", { names: listOf(inputs), share })] : [];
}
