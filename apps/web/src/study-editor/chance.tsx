"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Check } from "../forms/fields";
import { Section } from "../shell/section";
import { Amount, Pick, useForm } from "./form";

const USUAL_RUNS = 1000;

export function Chance(): ReactNode {
  const { t } = useLocale();
  const { at, set } = useForm();
  const label = t("Run it many times by chance");
  const isOn = at(["stochastic"]) !== undefined;
  return (
    <Section
      anchor="chance"
      title={t("Chance")}
      note={t(
        "With few cases, an outbreak may die out by luck. Runs by chance tell how often, and how large it gets if it does not.",
      )}
    >
      <fieldset className="row" aria-label={label}>
        <Check
          label={label}
          value={isOn}
          onChange={(on) => set(["stochastic"], on ? { runs: USUAL_RUNS } : undefined)}
        />
        {isOn && (
          <>
            <Amount path={["stochastic", "runs"]} label={t("Number of runs")} placeholder={`${USUAL_RUNS}`} />
            <Pick
              path={["stochastic", "method"]}
              label={t("Method")}
              options={[
                ["", t("automatic")],
                ["exact", t("exact: every event, slow in a large population")],
                ["leap", t("leap: many events at a time")],
              ]}
            />
          </>
        )}
      </fieldset>
    </Section>
  );
}
