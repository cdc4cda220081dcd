import { capitalised, type Locale, toDigits } from "@wabah/base";
import type { TargetResult } from "@wabah/core/workbench";
import { type Block, joined, sectionOf } from "../blocks";
import { formatMedian } from "../words";
import { QUANTILES } from "./cells";
import type { View } from "./view";

export const targetView: View = {
  place: "lead",
  ofRun({ summary: { targets } }, { locale }) {
    const sentences = targets.map(
      (target): Block => ({
        kind: "sentence",
        text: joined(targetSentence(target, locale), drawSentences(target, locale)),
      }),
    );
    return targets.length > 0 ? [sectionOf("targets", locale.t("Targets"), ...sentences)] : [];
  },
  tables: [
    {
      name: "targets",
      label: ({ t }) => t("targets"),
      header: ["run", "target", "condition", "adjust", "baseline", "value"],
      rows: ({ runs }) =>
        runs.flatMap(({ id, findings: { summary } }) =>
          summary.targets.map(({ name, until, adjust, baseline, value }) => [id, name, until, adjust, baseline, value]),
        ),
    },
    {
      name: "target-draws",
      label: ({ t }) => t("targets over the draws"),
      header: ["run", "target", "draws", "holds", "reached", ...QUANTILES],
      *rows({ runs }) {
        for (const { id, findings } of runs) {
          for (const { name, uncertainty } of findings.summary.targets) {
            if (!uncertainty) continue;
            const { draws, holds, reached, value } = uncertainty;
            yield [id, name, draws, holds, reached, ...QUANTILES.map((key) => value[key])];
          }
        }
      },
    },
  ],
};

function drawSentences({ value: found, uncertainty }: TargetResult, locale: Locale): string {
  if (!uncertainty) return "";
  const { t, percent } = locale;
  const { draws, reached, holds, value } = uncertainty;
  if (reached === 0) return t("It is not reachable in any draw of the posterior.");
  const estimate = formatMedian(value, locale);
  return joined(
    found !== null &&
      t("That is for the best fit. It suffices in {share} of {draws} draws of the posterior.", {
        share: percent(holds),
        draws: locale.exact(draws),
      }),
    reached < 1
      ? t("In {share} of the posterior's draws no value in the range will do, and the others need {estimate}.", {
          share: percent(1 - reached),
          estimate,
        })
      : t("Over the draws, the value needed is {estimate}.", { estimate }),
  );
}

function targetSentence(target: TargetResult, { t, term, exact, number }: Locale): string {
  const { name, value, adjust, baseline, within, until } = target;
  const [low, high] = within.map(exact);
  const facts = { adjust, low, high, baseline: exact(toDigits(baseline, 7)), value: number(value, 7) };
  const opening = `${capitalised(term(name))} (${until})`;
  if (value === null) return `${opening}: ${t("not reachable in this range, {adjust} from {low} to {high}.", facts)}`;
  if (value === baseline) return `${opening}: ${t("already met, with {adjust} = {baseline}.", facts)}`;
  return `${opening}: ${t("needs {adjust} = {value}, against {baseline} in the baseline.", facts)}`;
}
