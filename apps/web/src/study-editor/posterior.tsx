"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Check } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import { Distribution } from "./distribution";
import { Amount, useForm } from "./form";

const USUAL_SAMPLES = 4000;

/** `path` is that of the estimate, which is a bare range until it is given more. */
export function Prior({ path }: { path: Path }): ReactNode {
  const { at, set } = useForm();
  const choose = (prior: object | undefined): void =>
    Array.isArray(at(path)) ? set(path, { range: at(path), prior }) : set([...path, "prior"], prior);
  return <Distribution path={[...path, "prior"]} of={`${path.at(-1)}`} onChoose={choose} />;
}

/** Truer intervals than those from the curvature. A posterior brings `uncertainty` with it, so that the outcomes get them too. */
export function Intervals(): ReactNode {
  const { t } = useLocale();
  const { at, set, setEach } = useForm();
  const isSampled = at(["fit", "posterior"]) !== undefined;
  const sample = (isOn: boolean): void =>
    setEach([
      [["fit", "posterior"], isOn ? { samples: USUAL_SAMPLES } : undefined],
      ...(isOn && at(["uncertainty"]) === undefined ? [[["uncertainty"], { samples: 1000 }] as const] : []),
    ]);
  const label = t("Posterior: weigh the priors against the data, and draw from the result");
  return (
    <>
      <fieldset className="row" aria-label={label}>
        <Check label={label} value={isSampled} onChange={sample} />
        {isSampled && (
          <Amount path={["fit", "posterior", "samples"]} label={t("Samples")} placeholder={`${USUAL_SAMPLES}`} />
        )}
      </fieldset>
      <div className="row">
        <Check
          label={t("Profiles: find the values of each estimate that the data alone allows")}
          value={at(["fit", "profile"]) === true}
          onChange={(isOn) => set(["fit", "profile"], isOn || undefined)}
        />
      </div>
    </>
  );
}
