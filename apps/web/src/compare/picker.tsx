import type { Run } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { Swatch } from "../chart/stroke";
import type { Entrant } from "../runs/entrant";

interface PickerProps {
  runs: readonly Run[];
  offered: readonly Entrant[];
  picked: readonly Entrant[];
  baseline: Entrant;
}

/** Controls, for a `QueryForm`, that choose the scenarios and the baseline. */
export function Picker({ runs, offered, picked, baseline }: PickerProps): ReactNode {
  return (
    <section aria-label="Scenarios">
      <input type="hidden" name="runs" value={runs.map(({ id }) => id).join()} />
      <div className="picker">
        {runs.map((run) => (
          <fieldset key={run.id}>
            <legend>
              <Link href={`/runs/${run.id}`}>Run {run.id}</Link> · {run.title ?? run.study}
            </legend>
            {offered
              .filter((entrant) => entrant.run === run.id)
              .map((entrant) => (
                <label key={entrant.key}>
                  <input
                    type="checkbox"
                    name="pick"
                    value={entrant.key}
                    defaultChecked={picked.includes(entrant)}
                    // The last one stays ticked, as there would be nothing to show without it.
                    inert={picked.length === 1 && entrant === picked[0]}
                  />
                  <Swatch {...entrant.stroke} />
                  {entrant.scenario.name}
                </label>
              ))}
          </fieldset>
        ))}
      </div>
      <div className="controls">
        <label>
          Baseline
          <select name="baseline" defaultValue={baseline.key} key={baseline.key}>
            {picked.map(({ key, label }) => (
              <option key={key} value={key}>
                {label}
              </option>
            ))}
          </select>
        </label>
      </div>
    </section>
  );
}
