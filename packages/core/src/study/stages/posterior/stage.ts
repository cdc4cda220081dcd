import { listOf, message } from "@wabah/base";
import { CHAINS } from "../../../methods/posterior/chains";
import { concludePosterior, MOST_STORED_DRAWS } from "../../../methods/posterior/conclude";
import { shownRows } from "../../../methods/posterior/reported";
import { pooled } from "../../../methods/sampling/diagnostics";
import { namesOf } from "../../../model/model";
import type { Stage } from "../../spine/stage";
import { fitFindings } from "../fit/stage";
import { targetsFound } from "../targets/search";
import { chainWork, posteriorTask } from "./chains";
import { needWork, type Targeted, withNeeds } from "./targets";

/** As JSON: a stored draw of one estimate, and the ten quantiles of a row. */
const DRAW_BYTES = 14;
const ROW_BYTES = 100;

/** Draws the estimates of a fit that has `posterior`. It adds what it finds to the fit and to the targets. */
export const posteriorStage: Stage<Record<never, never>, Targeted, object> = {
  name: "posterior",
  under: "fit",
  keys: {},
  settle(checker, { fit, vary, uncertainty }) {
    const both = namesOf(vary).filter((name) => fit?.estimates.some((estimate) => estimate.name === name));
    if (fit?.samples && uncertainty > 0 && both.length > 0)
      checker.warnings.push(message("posterior-replaces-vary", { names: listOf(both) }));
    return undefined;
  },
  summaryBytes({ fit, protocol }) {
    if (!fit?.samples) return 0;
    const rows = fit.observations.reduce(
      (total, observation) => total + shownRows(observation, protocol.days).length,
      0,
    );
    return DRAW_BYTES * fit.estimates.length * Math.min(fit.samples, CHAINS * MOST_STORED_DRAWS) + ROW_BYTES * rows;
  },
  work: [chainWork, needWork],
  carry(_, parts) {
    const chains = parts(chainWork);
    const posterior = chains[0].names.map((name, i) => [name, pooled(chains.map(({ values }) => values[i]))] as const);
    return { posterior: new Map(posterior), found: targetsFound(parts) };
  },
  conclude(study, parts) {
    const fitted = study.posterior && fitFindings(study, parts);
    if (!fitted) return { summary: {} };
    const { result, warnings } = concludePosterior(posteriorTask(study), fitted.result, parts(chainWork));
    return { summary: { fit: result, targets: withNeeds(parts) }, warnings };
  },
};
