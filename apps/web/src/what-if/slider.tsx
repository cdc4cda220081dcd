"use client";

import { toDigits } from "@wabah/base";
import type { ModelOutline } from "@wabah/core/workbench";
import { parameterLabel } from "@wabah/reports/words";
import { memo, type ReactNode } from "react";
import { useLocale } from "#locale";
import { NumberField } from "../forms/fields";

type Parameter = ModelOutline["parameters"][number];

const STEPS = 200;

/** A share runs over its whole range. A rate has no natural top, and runs over powers of ten round its own value. */
function spanOf({ value, range = [null, null] }: Parameter): { low: number; high: number; log: boolean } {
  const [least, most] = [range[0] ?? -Infinity, range[1] ?? Infinity];
  const isWide = least > 0 ? most > 100 * least : value < most / 100;
  if (value > 0 && isWide) {
    const reach = value < 0.01 ? 100 : 10;
    return { low: Math.max(least, value / reach), high: Math.min(most, value * reach), log: true };
  }
  const reach = 2 * Math.abs(value) || 0.1;
  return { low: range[0] ?? Math.min(most, 0) - reach, high: range[1] ?? Math.max(least, 0) + reach, log: false };
}

interface SliderProps {
  parameter: Parameter;
  value: number;
  onChange(name: string, value: number): void;
}

export const Slider = memo(function Slider({ parameter, value, onChange }: SliderProps): ReactNode {
  const { t, exact } = useLocale();
  const { low, high, log } = spanOf(parameter);
  const label = parameterLabel([parameter], parameter.name);
  const stepOf = (at: number): number =>
    Math.round(
      STEPS * (log ? Math.log(Math.max(at, low) / low) / Math.log(high / low) : (at - low) / (high - low || 1)),
    );
  const valueAt = (step: number): number => {
    const rounded = toDigits(log ? low * (high / low) ** (step / STEPS) : low + ((high - low) * step) / STEPS, 3);
    return step === stepOf(parameter.value) ? parameter.value : Math.min(high, Math.max(low, rounded));
  };
  return (
    <div className={value === parameter.value ? "slider" : "slider moved"}>
      <label>
        <span>
          {label} {parameter.unit && <small className="aside">{parameter.unit}</small>}
        </span>
        <input
          type="range"
          min={0}
          max={STEPS}
          value={stepOf(value)}
          aria-valuetext={exact(value)}
          onChange={({ target }) => onChange(parameter.name, valueAt(Number(target.value)))}
        />
      </label>
      <NumberField
        bare
        label={t("Value of {name}", { name: label })}
        value={value}
        onChange={(typed) => onChange(parameter.name, typed)}
      />
    </div>
  );
});
