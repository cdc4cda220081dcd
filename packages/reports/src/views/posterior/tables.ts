import { dateOf, QUANTILES } from "../cells";
import type { ExportTable } from "../view";

export const POSTERIOR_TABLES: readonly ExportTable[] = [
  {
    name: "posterior",
    label: ({ t }) => t("posterior"),
    header: ["run", "parameter", ...QUANTILES, "mean", "sd", "rhat", "ess", "essTail"],
    *rows({ runs }) {
      for (const { id, findings } of runs) {
        for (const [name, marginal] of Object.entries(findings.summary.fit?.posterior ?? {})) {
          const { mean, sd, rhat, ess, essTail } = marginal;
          yield [id, name, ...QUANTILES.map((key) => marginal[key]), mean, sd, rhat, ess, essTail];
        }
      }
    },
  },
  {
    name: "draws",
    label: ({ t }) => t("posterior draws"),
    header: ["run", "chain", "draw", "parameter", "value"],
    *rows({ runs }) {
      for (const { id, findings } of runs) {
        const { chains = 1, draws = {} } = findings.summary.fit?.sampling ?? {};
        for (const [name, values] of Object.entries(draws)) {
          const length = values.length / chains;
          for (const [at, value] of values.entries())
            yield [id, 1 + Math.floor(at / length), 1 + (at % length), name, value];
        }
      }
    },
  },
  {
    name: "predicted",
    label: ({ t }) => t("bands of the observed series"),
    header: ["run", "column", "band", "day", "date", ...QUANTILES],
    *rows({ runs }) {
      for (const { id, findings } of runs) {
        const { fit, start } = findings.summary;
        for (const { column, predicted } of fit?.series ?? []) {
          for (const band of ["expected", "reported"] as const) {
            for (const [row, day] of predicted?.days.entries() ?? [])
              yield [
                id,
                column,
                band,
                day,
                dateOf(start, day),
                ...(predicted?.[band] ?? []).map((values) => values[row]),
              ];
          }
        }
      }
    },
  },
];
