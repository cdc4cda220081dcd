import { titleOf } from "@wabah/base";
import type { EachSummary, FittedParameter } from "@wabah/core/workbench";
import { type ChartLine, MOST_LINES, strokeOf } from "@wabah/reports/chart";
import { parameterLabel, summaryIn } from "@wabah/reports/words";
import type { FinishedRun, Night } from "@wabah/store";
import type { ReactNode } from "react";
import { ServedChart } from "../chart/served-chart";
import { getLocale } from "../locale/on-server";
import { apart } from "../readings/apart";
import { Select } from "../shell/query-fields";
import { QueryForm } from "../shell/query-form";
import { Section } from "../shell/section";

const MOST_NIGHTS = 730;
const DAY_MS = 86_400_000;

/** A period that begins at `last - 14` has another name each night, so estimates go by their place among a parameter's. */
function byPeriod(estimates: Night["estimates"]): Map<string, FittedParameter & { name: string }> {
  const all = Object.entries(estimates).map(([name, estimate]) => ({ ...estimate, name }));
  return new Map(
    all.map((estimate) => [
      `fit:${estimate.of}:${all.filter(({ of }) => of === estimate.of).indexOf(estimate)}`,
      estimate,
    ]),
  );
}

/** One outcome or fitted value over a schedule's results. */
export async function Nights({
  schedule,
  latest,
  each,
  follow,
}: {
  schedule: number;
  /** With `each`, the place that is followed. */
  latest: FinishedRun;
  each?: EachSummary;
  follow: string | undefined;
}): Promise<ReactNode> {
  const locale = await getLocale();
  const { t, term } = locale;
  const { outcomes, model, fit } = summaryIn(latest.findings.summary, locale);
  const options = [
    ...outcomes.map((outcome): [string, string] => [`outcome:${outcome.name}`, titleOf(outcome)]),
    ...[...byPeriod(fit?.parameters ?? {})].map(([key, { name }]): [string, string] => [
      key,
      t("Fitted: {name}", { name: parameterLabel([...model.parameters, ...model.compartments], name) }),
    ]),
  ];
  const [key, title] = options.find(([value]) => value === follow) ?? options[0] ?? [];
  if (key === undefined) return null;

  const nights = await apart("nights", [
    schedule,
    key.replace(/^outcome:/, ""),
    {
      nights: MOST_NIGHTS,
      scenarios: MOST_LINES,
    },
    latest.place,
  ]);
  if (nights.length === 0) return null;
  // Dates are this machine's own, on which the nights fall.
  const start = nights[0].at.toLocaleDateString("sv-SE");
  const dayOf = ({ at }: Night): number => (at.getTime() - new Date(`${start}T00:00`).getTime()) / DAY_MS;
  const estimates = nights.map((night) => ({ x: dayOf(night), estimate: byPeriod(night.estimates).get(key) }));
  const lines: ChartLine[] = key.startsWith("fit:")
    ? [
        {
          key,
          label: t("estimate, with its 95% interval"),
          ...strokeOf(1),
          dots: "too",
          points: estimates.map(({ x, estimate }) => ({ x, y: estimate?.value ?? null })),
          bands: [estimates.map(({ x, estimate }) => ({ x, y: estimate ? [estimate.lower, estimate.upper] : null }))],
        },
      ]
    : latest.findings.scenarios.slice(0, MOST_LINES).map(({ name }, position) => ({
        key: name,
        label: term(name),
        ...strokeOf(position),
        dots: "too",
        points: nights.map((night) => ({ x: dayOf(night), y: night.outcome.get(name) ?? null })),
      }));
  return (
    <Section
      anchor="from-night-to-night"
      title={t("From night to night")}
      note={t("Each point is one run. There is 1 so far.|Each point is one run. These are the last {count}.", {
        count: nights.length,
      })}
    >
      <QueryForm>
        <div className="controls">
          {each && (
            <Select
              label={each.column}
              name="place"
              value={latest.place}
              options={each.places.flatMap(({ name, error }) => (error ? [] : name))}
            />
          )}
          <Select label={t("Follow")} name="follow" value={key} options={options} />
        </div>
        <ServedChart lines={lines} x={{ title: t("Date of the run"), start }} y={{ title }} height={340} />
      </QueryForm>
    </Section>
  );
}
