"use client";

import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { type Value, ValueField } from "../forms/fields";
import { useRunRequest } from "../forms/use-run-request";
import { Faults } from "../shell/messages";
import { pathTo } from "../shell/path";

const USUAL_PERCENT = 2;

/** `children` share its row. */
export function VaccinationForm({ run, children }: { run: number; children: ReactNode }): ReactNode {
  const { t } = useLocale();
  const [vaccinate, setVaccinate] = useState<Value>(USUAL_PERCENT);
  const { submit, isPending, errors } = useRunRequest(pathTo("api", "runs", run, "vaccination"), { vaccinate });
  return (
    <form onSubmit={submit}>
      <div className="row buttons">
        <ValueField label={t("Percent vaccinated a week")} value={vaccinate} onChange={setVaccinate} />
        <button type="submit" aria-busy={isPending} disabled={vaccinate === undefined}>
          {t("Add a vaccination scenario")}
        </button>
        {children}
      </div>
      <Faults errors={errors} />
    </form>
  );
}
