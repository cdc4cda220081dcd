import type { Locale } from "@wabah/base";
import type { ChangeDescription, MoveDescription } from "@wabah/core/workbench";

/** What a change does and when, in a line. */
export function formatChange(change: ChangeDescription, locale: Locale): string {
  const { over } = change;
  const ramp = over ? `, ${locale.t("ramped over 1 day|ramped over {count} days", { count: over })}` : "";
  return `${formatEffect(change, locale)} ${formatTiming(change, locale)}${ramp}`;
}

function formatEffect({ set, move = [] }: ChangeDescription, locale: Locale): string {
  const assignments = Object.entries(set).map(([name, value]) => `${name} = ${value}`);
  return [...assignments, ...move.map((one) => formatMove(one, locale))].join(", ");
}

export function formatTiming(
  { day = 0, every, when, until, for: length, set }: ChangeDescription,
  { t }: Locale,
): string {
  const lasting = length === undefined ? [] : [t("for 1 day|for {count} days", { count: length })];
  if (when === undefined && every === undefined) {
    if (Object.keys(set).length === 0) return t("on day {day}", { day });
    const span = until === undefined ? t("from day {day}", { day }) : t("days {day} to {until}", { day, until });
    return [span, ...lasting].join(", ");
  }
  const start =
    when === undefined
      ? t("every day from day {day}|every {count} days from day {day}", { count: every ?? 0, day })
      : t("when {condition}", { condition: when });
  if (until === undefined) return [start, ...lasting].join(", ");
  const isDay = when === undefined || typeof until === "number";
  return [
    start,
    ...lasting,
    isDay ? t("until day {day}", { day: until }) : t("until {condition}", { condition: until }),
  ].join(", ");
}

function formatMove({ from, to = "", amount }: MoveDescription, { t }: Locale): string {
  if (from === undefined) return t("{amount} into {to}", { amount, to });
  return to === ""
    ? t("{amount} out of {from}", { amount, from })
    : t("{amount} from {from} to {to}", { amount, from, to });
}
