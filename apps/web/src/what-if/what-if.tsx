"use client";

import type { Problem } from "@wabah/base";
import { labelOf, titleOf } from "@wabah/base";
import { symbolOf } from "@wabah/core/format";
import { hasReproductionNumber, type ModelOutline, modelCurves } from "@wabah/core/workbench";
import { distinctSpans, strokeOf } from "@wabah/reports/chart";
import { useRouter } from "next/navigation";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { stringify } from "yaml";
import { useLocale } from "#locale";
import { LineChart } from "../chart/line-chart";
import { useEngine } from "../engine/use-engine";
import { Button, Choice, NumberField, TextField } from "../forms/fields";
import { useAddress } from "../forms/use-address";
import { Faults, Warnings } from "../shell/messages";
import { searchOf } from "../shell/path";
import { request } from "../shell/request";
import { Section } from "../shell/section";
import { Interventions } from "./interventions";
import { Results } from "./results";
import { Sliders } from "./sliders";
import { isUntouched, optionsOf, type State, stateOf, studyOf, type Trial, UNTOUCHED } from "./state";

export function WhatIf({
  model,
  text,
  today,
  saved,
}: {
  model: ModelOutline;
  text: string;
  today: string;
  saved: string | undefined;
}): ReactNode {
  const { t, exact, date } = useLocale();
  const router = useRouter();
  const [state, setState] = useState(() => stateOf(model, today, saved));
  const [studyName, setStudyName] = useState<string>();
  const [refusal, setRefusal] = useState<Problem[]>();
  const { start, days, series, current, pinned } = state;
  const update = (part: Partial<State>): void => setState({ ...state, ...part });
  const slide = useCallback(
    (name: string, value: number) =>
      setState((was) => ({ ...was, current: { ...was.current, set: { ...was.current.set, [name]: value } } })),
    [],
  );

  useAddress("what-if", state);

  const input = useMemo(() => {
    const describe = ({ set, changes }: Trial): string =>
      [
        ...Object.entries(set).map(([name, value]) => `${symbolOf(name)} = ${exact(value)}`),
        ...changes.map((change) => `${symbolOf(change.parameter)} = ${exact(change.value)} (${date(change.date)})`),
      ]
        .join("; ")
        .slice(0, 190);
    const unpinned = isUntouched(current) ? [] : [{ ...current, name: current.name || describe(current) }];
    const trials = [{ ...UNTOUCHED, name: t("baseline") }, ...pinned, ...unpinned];
    return { text, series, trials, scenarios: trials.map((trial) => ({ start, days, ...optionsOf(trial) })) };
  }, [text, series, start, days, current, pinned, t, exact, date]);
  const { result, solved, errors } = useEngine("whatIf", input);

  // What is drawn is labelled by the input that it was solved for, which may be a step behind the sliders.
  const shown = solved as typeof input | undefined;
  const available = useMemo(
    () => [...modelCurves(model), ...(hasReproductionNumber(model) ? [{ name: "Rt" }] : [])],
    [model],
  );
  const chart = useMemo(() => {
    if (!result || !shown) return undefined;
    const lines = result.map(({ points }, place) => ({
      key: `${place}`,
      label: shown.trials[place].name,
      ...strokeOf(place),
      points,
    }));
    const spans = distinctSpans(result.map((one, place) => ({ ...strokeOf(place), spans: one.spans })));
    const title = titleOf(available.find(({ name }) => name === shown.series) ?? { name: shown.series });
    return (
      <LineChart
        lines={lines}
        spans={spans}
        x={{ title: t("Date"), start: shown.scenarios[0].start }}
        y={{ title }}
        height={340}
      />
    );
  }, [result, shown, available, t]);

  const save = async (): Promise<void> => {
    const name = studyName ?? t("{model}-what-if", { model: model.name });
    const reply = await request(
      "POST",
      "/api/studies?replace=false",
      stringify(studyOf(name, model, state, input.trials)),
    );
    setRefusal(reply.errors);
    if (!reply.errors) router.push(`/edit/study?${searchOf({ from: name })}`);
  };

  return (
    <Section
      anchor="what-if"
      title={t("What if")}
      note={t(
        "Drag a slider, and the curves follow. Pin what you find as a scenario. Nothing is stored until you save a study.",
      )}
    >
      <div className="what-if">
        <div>
          <div className="row">
            <Choice
              label={t("Series")}
              value={series}
              options={available.map((one) => [one.name, labelOf(one)])}
              onChange={(name) => name && update({ series: name })}
            />
            <TextField
              kind="date"
              label={t("Date of day 0")}
              value={start}
              onChange={(chosen) => chosen && update({ start: chosen })}
            />
            <NumberField label={t("Days")} value={days} onChange={(chosen) => update({ days: chosen })} />
          </div>
          <Faults errors={errors} />
          <div aria-busy={errors !== undefined} className="drawing">
            {chart ?? (!errors && <p role="status">{t("Solving…")}</p>)}
          </div>
        </div>
        <Sliders model={model} set={current.set} onChange={slide} />
      </div>
      {result && shown && !errors && (
        <Results
          model={model}
          names={shown.trials.map(({ name }) => name)}
          solved={result}
          pinned={pinned.length}
          onUnpin={(index) => update({ pinned: pinned.toSpliced(index, 1) })}
        />
      )}
      <Warnings warnings={errors ? [] : result?.at(-1)?.warnings} />
      <Interventions model={model} state={state} onChange={(changes) => update({ current: { ...current, changes } })} />
      <div className="row">
        <TextField
          label={t("Scenario's name")}
          value={current.name}
          onChange={(name = "") => update({ current: { ...current, name } })}
        />
        <Button
          disabled={isUntouched(current) || errors !== undefined}
          onClick={() => update({ pinned: input.trials.slice(1), current: UNTOUCHED })}
        >
          {t("Pin as a scenario")}
        </Button>
        <Button quiet disabled={isUntouched(current)} onClick={() => update({ current: UNTOUCHED })}>
          {t("Reset")}
        </Button>
        <TextField
          label={t("Study's name")}
          value={studyName}
          placeholder={t("{model}-what-if", { model: model.name })}
          onChange={setStudyName}
        />
        <Button disabled={errors !== undefined} onClick={save}>
          {t("Save as a study")}
        </Button>
      </div>
      <Faults errors={refusal} />
    </Section>
  );
}
