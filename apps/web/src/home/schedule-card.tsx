import { labelOf } from "@wabah/base";
import { entrantsOf, lineUp } from "@wabah/reports";
import { formatDifference, formatInput, isNegligible } from "@wabah/reports/words";
import type { FinishedRun, Schedule } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { ServedChart } from "../chart/served-chart";
import { getLocale } from "../locale/on-server";
import { apart } from "../readings/apart";
import { LatestRun } from "../schedules/latest";
import { unbrokenHeadline } from "../shell/headline";
import { OwnRecord } from "./own-record";

const MOST_INPUTS = 5;

/** Until a schedule has a result of its own, the last run of its study stands in. */
export async function ScheduleCard({ schedule }: { schedule: Schedule }): Promise<ReactNode> {
  const locale = await getLocale();
  const { t, term } = locale;
  const own = await apart("newestWithChart", { schedule: schedule.id });
  const run = own ?? (await apart("newestWithChart", { study: schedule.study }));
  const before = own && (await apart("newestResult", { schedule: schedule.id, before: own.id }));
  const { forecast, each } = run?.findings.summary ?? {};
  const title = term(run?.title ?? schedule.study);
  const warnings = run?.findings.summary.warnings.length ?? 0;
  return (
    <article aria-label={title}>
      <p className="eyebrow">
        <Link href={`/schedules/${schedule.id}`}>{title}</Link>
      </p>
      {run && (
        <h3>
          <Link href={`/runs/${run.id}`}>{unbrokenHeadline(run, locale)}</Link>
        </h3>
      )}
      {warnings > 0 && (
        <p className="badge bad">
          {t("Read its warning before you rely on it.|Read its {count} warnings before you rely on it.", {
            count: warnings,
          })}
        </p>
      )}
      <LatestRun schedule={schedule} brief />
      {(forecast || each) && <OwnRecord schedule={schedule.id} />}
      {own && !forecast && !each && <Moves run={own} before={before} />}
      {run?.chart && <ServedChart {...run.chart.spec} height={200} />}
    </article>
  );
}

/** How the baseline scenario differs from that of the result before. */
function Moves({ run, before }: { run: FinishedRun; before: FinishedRun | undefined }): ReactNode {
  const locale = useLocale();
  const { t, number } = locale;
  if (before?.findings.summary.each) return null;
  if (!before) return <p className="note">{t("This is its first result.")}</p>;
  const runs = [before, run];
  const { outcomes, inputs } = lineUp(
    runs,
    entrantsOf(runs, locale),
    { pick: runs.map(({ id }) => `${id}.0`) },
    locale,
  );
  const moved = outcomes.filter(({ values: [was, is], differences }) =>
    differences[1] ? !isNegligible(differences[1]) : was !== is,
  );
  if (moved.length + inputs.length === 0)
    return <p className="note">{t("Its baseline has not moved since run {id}.", { id: before.id })}</p>;
  const brief = (value: number | string | null): string =>
    typeof value === "number" ? number(value, 4) : formatInput(value, locale);
  // A longer span raises totals by itself, so it is named along with what may have changed the outbreak.
  const named = inputs.filter(
    ({ kind, name, values: [was, is] }) =>
      (kind === "study" ? name === "data" || name === "days" : kind === "parameter" || kind === "equation") &&
      brief(was) !== brief(is),
  );
  return (
    <>
      <p className="note">
        <Link href={`/compare?runs=${before.id},${run.id}`}>
          {t("Since run {id}, in the baseline", { id: before.id })}
        </Link>
      </p>
      <ul className="moves">
        {moved.map((outcome) => (
          <li key={outcome.name}>
            {labelOf(outcome)}: {outcome.values.map(brief).join(" → ")}{" "}
            <b>{formatDifference(outcome.differences[1], outcome, locale)}</b>
          </li>
        ))}
        {(named.length > 0 ? named : inputs).slice(0, MOST_INPUTS).map(({ kind, name, label, values }) => (
          <li key={`${kind} ${name}`} className="aside">
            {label}: {values.map(brief).join(" → ")}
          </li>
        ))}
      </ul>
    </>
  );
}
