"use client";

import { entry, inSentence, labelOf, titleOf } from "@wabah/base";
import { effectsOf } from "@wabah/reports/words";
import { type ReactNode, useMemo, useState } from "react";
import { useLocale } from "#locale";
import { useEngine } from "../engine/use-engine";
import { Button, Choice, NumberField } from "../forms/fields";
import { useAddress } from "../forms/use-address";
import { useRunRequest } from "../forms/use-run-request";
import { Faults, Warnings } from "../shell/messages";
import { Effect } from "./effect";
import { type Plan, type Plannable, planOf, queueOf, ranksOf, scenariosOf, studyOf } from "./plan";
import { QueueList } from "./queue";

/** Lets a planner set the supply and order the groups, and shows what comes of it. */
export function Planner({ model, saved }: { model: Plannable; saved: string | undefined }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const { text, ranking, supplies, outcomes } = model;
  const [plan, setPlan] = useState(() => planOf(model, saved));
  const [minimise, setMinimise] = useState<string>();
  const update = (part: Partial<Plan>): void => setPlan({ ...plan, ...part });
  useAddress("plan", plan);

  const input = useMemo(() => {
    const names = { none: t("no doses"), shared: t("no order"), own: t("this order") };
    return { text, series: plan.series, scenarios: scenariosOf(model, plan, names) };
  }, [text, model, plan, t]);
  const { result, solved, errors, isStale } = useEngine("preview", input);
  // What is drawn is labelled by the input that it was solved for, which may be a step behind the list.
  const scenarios = result?.map((one, place) => ({ ...one, name: solved?.scenarios[place].name ?? "" }));
  const own = scenarios?.at(-1);
  const contrasts = (scenarios ?? []).slice(0, -1).map((other) => ({
    baseline: other.name,
    effects: (own && effectsOf(outcomes, own, other, locale)) || t("no difference"),
  }));

  const aims = outcomes.filter(({ cost, kind }) => !cost && kind !== "day");
  const aim = aims.find(({ name }) => name === minimise);
  const goal = aim && { name: t("best order for {outcome}", { outcome: inSentence(aim) }), minimise: aim.name };
  const title = [t("Who should go first?"), model.title ?? model.name].join(" · ");
  const run = useRunRequest("/api/runs", studyOf(model, input.scenarios, title, goal));

  return (
    <>
      <div className="planner">
        <section aria-label={t("The plan")}>
          <div className="row">
            {supplies.map((supply) => (
              <NumberField
                key={supply.name}
                label={titleOf(supply)}
                value={entry(plan.supply, supply.name) ?? supply.value}
                onChange={(value) => update({ supply: { ...plan.supply, [supply.name]: value } })}
              />
            ))}
            <Button quiet onClick={() => update(queueOf(ranksOf(plan).map((rank) => -rank)))}>
              {t("Reverse the order")}
            </Button>
            <Button quiet onClick={() => setPlan(planOf(model, undefined))}>
              {t("Reset")}
            </Button>
          </div>
          <QueueList members={ranking.members} queue={plan} onChange={update} />
        </section>
        <section aria-label={t("What comes of it")} aria-busy={isStale || errors !== undefined}>
          <div className="row">
            <Choice
              label={t("Series")}
              value={plan.series}
              options={model.series.map((one) => [one.name, labelOf(one)])}
              onChange={(series) => series && update({ series })}
            />
          </div>
          <div className="drawing">
            {scenarios && solved && <Effect model={model} series={solved.series} scenarios={scenarios} />}
          </div>
          <p className="note">{t("The outcomes cover {count} days.", { count: model.days })}</p>
          <Warnings warnings={errors ? [] : own?.warnings} />
          <form className="row" onSubmit={run.submit}>
            <Choice
              label={t("Also search for the best order")}
              value={minimise}
              options={[
                ["", t("no search")],
                ...aims.map((one) => [one.name, t("for the lowest {outcome}", { outcome: inSentence(one) })] as const),
              ]}
              onChange={setMinimise}
            />
            <button type="submit" aria-busy={run.isPending} disabled={errors !== undefined}>
              {t("Run and store it")}
            </button>
          </form>
          <Faults errors={run.errors} />
        </section>
      </div>
      <div className="dock verdict">
        <Faults errors={errors} />
        <p role="status" aria-busy={isStale}>
          {!errors && !scenarios && t("Solving…")}
          {!errors &&
            contrasts.map((contrast) => (
              <span key={contrast.baseline}>{t("Against “{baseline}”: {effects}.", contrast)} </span>
            ))}
        </p>
      </div>
    </>
  );
}
