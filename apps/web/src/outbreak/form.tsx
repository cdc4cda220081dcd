"use client";

import type { StudySpec } from "@wabah/core";
import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { NumberField } from "../forms/fields";
import { useRunRequest } from "../forms/use-run-request";
import { Faults } from "../shell/messages";

const RUNS = 2000;
const USUAL_AIM = 0.95;

/** Asks for a place's size, first cases and coverage, and runs the model by chance as it is and with other coverage. */
export function OutbreakForm({ model, usual }: { model: string; usual: Record<string, number> }): ReactNode {
  const { t, exact } = useLocale();
  const [values, setValues] = useState<Record<string, number>>({ ...usual, aim: USUAL_AIM });
  const { aim, ...set } = values;
  const field = (name: string, label: string, scale = 1): ReactNode => (
    <NumberField
      label={label}
      value={values[name] * scale}
      onChange={(value) => setValues({ ...values, [name]: value / scale })}
    />
  );
  const percent = (share: number): string => `${exact(100 * share)}%`;
  const other = { name: t("coverage of {share}", { share: percent(aim) }), set: { coverage: aim } };
  const study: StudySpec = {
    name: "outbreak",
    title: t("Will it take off among {people} people, with coverage of {share}?", {
      people: exact(set.people),
      share: percent(set.coverage),
    }),
    model,
    set,
    stochastic: { runs: RUNS },
    scenarios: [{ name: "as now" }, ...(aim === set.coverage ? [] : [other])],
  };
  const { submit, isPending, errors } = useRunRequest("/api/runs", study);
  const fault =
    set.cases > set.people
      ? t("There cannot be more first cases than people.")
      : [set.coverage, aim, set.efficacy].some((share) => share < 0 || share > 1) &&
        t("A percentage must be from 0 to 100.");

  return (
    <form onSubmit={submit}>
      <div className="row">
        {field("people", t("People"))}
        {field("cases", t("First cases"))}
        {field("coverage", t("Vaccinated (%)"), 100)}
        {field("aim", t("Compare with (%)"), 100)}
        <button type="submit" aria-busy={isPending} disabled={Boolean(fault)}>
          {t("Work out the chance")}
        </button>
      </div>
      {fault && (
        <p className="warnings faults" role="alert">
          {fault}
        </p>
      )}
      <Faults errors={errors} />
      <details>
        <summary>{t("The disease: measles, unless you change it")}</summary>
        <div className="row">
          {field("spread", t("R0"))}
          {field("latent", t("Days until infectious"))}
          {field("infectious", t("Days infectious"))}
          {field("efficacy", t("Vaccine efficacy (%)"), 100)}
        </div>
        <p className="note">{t("R0 is the number of people whom one case would infect if nobody were protected.")}</p>
      </details>
      <p className="note">
        {t(
          "It assumes that everyone mixes with everyone, that only the vaccinated are immune, and that nothing is done once cases appear.",
        )}
      </p>
    </form>
  );
}
