"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Check } from "../forms/fields";
import { parameterOptions } from "../models/parameter-options";
import { Amount, Pick, useForm } from "./form";
import { around, type Input, useInputs } from "./inputs";
import { ListRows } from "./rows";

/** What a new fit estimates. */
export function rangeOf(input: Input | undefined): object {
  return input ? { [input.name]: around(input, 10) } : {};
}

/** Turns a fit of constant values into a forecast, or back. Only what it observes suits both. */
export function ForecastSwitch({ first }: { first: Input | undefined }): ReactNode {
  const { t } = useLocale();
  const { at, setKeys } = useForm();
  const choose = (isOn: boolean): void => {
    const sought = isOn ? { drift: first ? [first.name] : [] } : { estimate: rangeOf(first) };
    setKeys({ fit: { observe: at(["fit", "observe"]), ...sought }, forecast: undefined });
  };
  return (
    <Check
      label={t("Forecast, with parameters that drift")}
      value={at(["fit", "drift"]) !== undefined}
      onChange={choose}
    />
  );
}

export function Drift(): ReactNode {
  const { t } = useLocale();
  const { at } = useForm();
  const parameters = useInputs(true);
  const drifting = [at(["fit", "drift"])].flat();
  return (
    <>
      <ListRows
        path={["fit", "drift"]}
        add={t("Let another parameter drift")}
        name={(place) => t("Drifting parameter {place}", { place })}
        fresh={() => parameters.find(({ name }) => !drifting.includes(name))?.name ?? ""}
      >
        {(row) => <Pick path={row} label={t("Moves over time")} options={parameterOptions(parameters)} />}
      </ListRows>
      <div className="row">
        <Amount path={["forecast", "horizon"]} label={t("Periods ahead")} placeholder={t("automatic")} />
      </div>
    </>
  );
}
