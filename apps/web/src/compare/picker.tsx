import { isOf, referenceTo, runTag } from "@wabah/reports";
import type { Run } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Swatch } from "../chart/swatch";
import type { Offer } from "../readings/comparison";
import { searchOf } from "../shell/path";
import { Select } from "../shell/query-fields";

interface PickerProps {
  runs: readonly Run[];
  offered: readonly Offer[];
  baseline: Offer;
}

/** Keeps these runs in the address that a form makes. */
export function RunFields({ runs }: Pick<PickerProps, "runs">): ReactNode {
  return <input type="hidden" name="runs" value={runs.map(referenceTo).join()} />;
}

function pageOf({ id, place }: Run): string {
  return place === undefined ? `/runs/${id}` : `/runs/${id}?${searchOf({ place })}`;
}

/** Controls, for a `QueryForm`, that choose the scenarios and the baseline. */
export function Picker({ runs, offered, baseline }: PickerProps): ReactNode {
  const { t, term } = useLocale();
  const picked = offered.filter(({ isPicked }) => isPicked);
  return (
    <section aria-label={t("Scenarios")}>
      <RunFields runs={runs} />
      <div className="cards">
        {runs.map((run) => (
          <fieldset key={referenceTo(run)} className="boxes">
            <legend>
              <Link href={pageOf(run)}>{t("Run {id}", { id: runTag(run.id, run.place) })}</Link> ·{" "}
              {term(run.title ?? run.study)}
            </legend>
            {offered
              .filter((entrant) => isOf(run, entrant))
              .map((entrant) => (
                <label key={entrant.key}>
                  <input
                    type="checkbox"
                    name="pick"
                    value={entrant.key}
                    defaultChecked={entrant.isPicked}
                    // The last one stays ticked, as there would be nothing to show without it.
                    inert={picked.length === 1 && entrant === picked[0]}
                  />
                  <Swatch {...entrant.stroke} />
                  {term(entrant.name)}
                </label>
              ))}
          </fieldset>
        ))}
      </div>
      <div className="controls">
        <Select
          label={t("Baseline")}
          name="baseline"
          value={baseline.key}
          options={picked.map(({ key, label }) => [key, label])}
        />
      </div>
    </section>
  );
}
