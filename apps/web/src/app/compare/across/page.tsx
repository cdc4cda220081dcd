import { groupBy, inSentence, titleOf, toDigits } from "@wabah/base";
import { type ChartLine, MOST_LINES, strokeOf } from "@wabah/reports/chart";
import { summaryIn } from "@wabah/reports/words";
import { namesInRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { ServedChart } from "../../../chart/served-chart";
import { getLocale } from "../../../locale/on-server";
import { parameterOptions } from "../../../models/parameter-options";
import { apart } from "../../../readings/apart";
import { RunList } from "../../../runs/run-list";
import { archive } from "../../../server/archive";
import { type PageProps, single } from "../../../server/query";
import { titled } from "../../../server/title";
import { Select, Tick } from "../../../shell/query-fields";
import { QueryForm } from "../../../shell/query-form";
import { Table } from "../../../shell/table";

export const generateMetadata = titled((t) => t("Across the archive"));

const MOST_POINTS = 5000;
const MOST_ROWS = 50;

export default async function Across({ searchParams }: PageProps): Promise<ReactNode> {
  const locale = await getLocale();
  const { t, number, exact, term } = locale;
  const query = await searchParams;
  const latest = (await apart("newestResult", { model: single(query, "model") })) ?? (await apart("newestResult", {}));
  if (!latest) return <RunList runs={[]} />;
  const { model, outcomes: described, sweep } = summaryIn(latest.findings.summary, locale);
  const outcomes = [
    ...described,
    ...(await apart("outcomeNames", latest.model))
      .filter((name) => !described.some((one) => one.name === name))
      .map((name) => ({ name })),
  ];
  // The first choice is a parameter that the latest run moved, which is usually a vaccination rate.
  const moved = [
    ...(sweep?.axes ?? []).map(({ name }) => name),
    ...latest.findings.scenarios
      .slice(0, MOST_LINES)
      .flatMap(({ set, finalValues }) => Object.keys({ ...set, ...finalValues })),
  ];
  const [parameter] = [single(query, "parameter"), ...moved, model.parameters[0]?.name].flatMap((wish) =>
    model.parameters.filter(({ name }) => name === wish),
  );
  const outcome = outcomes.find(({ name }) => name === single(query, "outcome")) ?? outcomes.at(0);
  const points =
    parameter && outcome ? await apart("acrossRuns", [latest.model, parameter.name, outcome.name, MOST_POINTS]) : [];
  const lines = [...groupBy(points, ({ study, days }) => t("{study}, {count} days", { study, count: days }))].map(
    ([label, own], index): ChartLine => ({
      key: label,
      label,
      ...strokeOf(index + 1),
      dots: "only",
      points: own.map(({ x, y }) => ({ x, y })).sort((a, b) => a.x - b.x),
    }),
  );
  const log = single(query, "scale") === "log";
  const notes = [
    t(
      "Each point is one scenario, at the value that the parameter has on its last day. Other inputs may differ between the points too.",
    ),
    points.length === MOST_POINTS &&
      t("Only {count} are shown: those of the newest runs, and of a larger sweep a sample from all over its range.", {
        count: MOST_POINTS,
      }),
    log && points.some(({ x }) => x <= 0) && t("A log scale leaves out the points at zero."),
  ];
  return (
    <>
      <header>
        <p className="eyebrow">
          {t("Across the archive")} · {model.title ?? model.name}
        </p>
        <h1>
          {parameter && outcome
            ? t("How {outcome} moves with {parameter}, in {count} scenarios", {
                outcome: inSentence(outcome),
                parameter: inSentence(parameter),
                count: points.length,
              })
            : t("This model's runs have no outcome or no parameter")}
        </h1>
      </header>
      <QueryForm key={latest.model}>
        <div className="controls">
          <Select label={t("Model")} name="model" value={latest.model} options={namesInRuns(archive(), "model")} />
          <Select
            label={t("Outcome")}
            name="outcome"
            value={outcome?.name}
            options={outcomes.map((one) => [one.name, titleOf(one)])}
          />
          <Select
            label={t("Against")}
            name="parameter"
            value={parameter?.name}
            options={parameterOptions(model.parameters)}
          />
          <Tick label={t("Log scale")} name="scale" value="log" checked={log} />
        </div>
        {parameter && outcome && (
          <ServedChart
            lines={lines.toReversed()}
            x={{ title: titleOf(parameter), log }}
            y={{ title: titleOf(outcome) }}
          />
        )}
      </QueryForm>
      <p className="note">{notes.filter(Boolean).join(" ")}</p>
      {parameter && outcome && (
        <Table titles={[t("Newest runs"), t("Scenario")]} numbers={[titleOf(parameter), titleOf(outcome)]}>
          {points.slice(0, MOST_ROWS).map(({ run, study, scenario, x, y }) => (
            <tr key={`${run} ${scenario}`}>
              <th scope="row">
                <Link href={`/runs/${run}`} prefetch={false}>
                  {run} · {study}
                </Link>
              </th>
              <td className="prose">{term(scenario)}</td>
              <td className="number">{exact(toDigits(x, 6))}</td>
              <td className="number">{number(y)}</td>
            </tr>
          ))}
        </Table>
      )}
    </>
  );
}
