"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { type Value, ValueField } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import { scalar, useForm } from "./form";

/** The days from which the estimate at `path` takes a new value, and a field for one more. */
export function Breaks({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const { at, set } = useForm();
  const breaks = [at([...path, "breaks"]) ?? []].flat().map(scalar);
  const write = (days: readonly Value[]): void => {
    const written = days.length > 0 ? days.map((day) => day ?? null) : undefined;
    if (Array.isArray(at(path))) set(path, { range: at(path), breaks: written });
    else set([...path, "breaks"], written);
  };
  const closeGaps = (): void => {
    if (breaks.includes(undefined)) write(breaks.filter((day) => day !== undefined));
  };
  return [...[...breaks, undefined].entries()].map(([place, day]) => (
    <ValueField
      key={place}
      label={t("A new value from")}
      placeholder={t("day or date")}
      value={day}
      onChange={(typed) => write(withBreak(breaks, place, typed))}
      onBlur={closeGaps}
    />
  ));
}

/** An emptied field keeps its place until it is left, or the next key would overwrite the break after it. */
export function withBreak(breaks: readonly Value[], place: number, day: Value): Value[] {
  const days = breaks.toSpliced(place, 1, day);
  return days.slice(0, days.findLastIndex((one) => one !== undefined) + 1);
}
