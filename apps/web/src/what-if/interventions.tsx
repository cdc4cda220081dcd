"use client";

import { addDays } from "@wabah/base";
import type { ModelOutline } from "@wabah/core/workbench";
import { type ReactNode, useMemo } from "react";
import { useLocale } from "#locale";
import { Button, Choice, NumberField, Row, TextField } from "../forms/fields";
import { parameterOptions } from "../models/parameter-options";
import { controlsOf, isFactor, neutralValue } from "./controls";
import type { State, Trial } from "./state";

export function Interventions({
  model,
  state: { current, start, days },
  onChange,
}: {
  model: ModelOutline;
  state: State;
  onChange(changes: Trial["changes"]): void;
}): ReactNode {
  const { t } = useLocale();
  const controls = useMemo(() => controlsOf(model), [model]);
  const { changes, set } = current;
  const on = (parameter: string): { parameter: string; value: number } => ({
    parameter,
    value: neutralValue(model, parameter, set),
  });
  return (
    <div className="rows">
      {[...changes.entries()].map(([place, change]) => {
        const edit = (part: Partial<typeof change>): void => onChange(changes.with(place, { ...change, ...part }));
        return (
          <Row
            key={place}
            name={t("Intervention {place}", { place: place + 1 })}
            onRemove={() => onChange(changes.toSpliced(place, 1))}
          >
            <TextField kind="date" label={t("From")} value={change.date} onChange={(date) => date && edit({ date })} />
            <Choice
              label={t("Parameter")}
              value={change.parameter}
              options={parameterOptions(controls)}
              onChange={(name) => name && edit(on(name))}
            />
            <NumberField
              label={isFactor(change.parameter) ? t("Times its value then") : t("New value")}
              value={change.value}
              onChange={(value) => edit({ value })}
            />
          </Row>
        );
      })}
      {controls.length > 0 && (
        <Button
          quiet
          onClick={() =>
            onChange([
              ...changes,
              {
                date: addDays(start, Math.ceil(days / 10)),
                ...on(Object.keys(set).at(-1) ?? controls[0].name),
              },
            ])
          }
        >
          + {t("Add an intervention on a date")}
        </Button>
      )}
    </div>
  );
}
