import { boundsOf, toDigits } from "@wabah/base";
import type { ModelDescription } from "@wabah/core";
import { eachMember } from "@wabah/core/format";
import { useLocale } from "#locale";

import { scalar, useForm } from "./form";

export function useScenarioNames(): string[] {
  const { at } = useForm();
  return Object.keys(at(["scenarios"]) ?? {}).flatMap(
    (index) => scalar(at(["scenarios", index, "name"]))?.toString() ?? [],
  );
}

export interface Input {
  name: string;
  label?: string;
  /** Its usual value, or 1 for a compartment that is worked out from others. */
  value: number;
  range?: readonly [number | null, number | null];
}

export function useInputs(parametersOnly = false): Input[] {
  const { t } = useLocale();
  const { model } = useForm();
  const compartments = (parametersOnly ? [] : (model?.compartments.flatMap((one) => fewMembers(model, one)) ?? [])).map(
    ({ name, label = name, initial }): Input => ({
      name,
      label: t("{label} on day 0", { label }),
      value: Number.isFinite(Number(initial)) ? Number(initial) : 1,
      range: [0, null],
    }),
  );
  // Those with no groups come first, since they are what is most often varied.
  const [plain, members] = [false, true].map((isMember) =>
    (model?.parameters ?? []).filter(({ name }) => name.includes("[") === isMember),
  );
  return [...plain, ...members, ...compartments];
}

/** A list of thousands is no help. The YAML tab can name any member. */
export function fewMembers<T extends { name: string; by?: string[] }>(model: ModelDescription, item: T): T[] {
  const members = eachMember(model, item);
  return members.length > MOST_MEMBERS ? [] : members;
}

const MOST_MEMBERS = 64;

/** Values some times below and above an input's own, within its range. */
export function around({ value, range }: Input, times: number): [number, number] {
  const [low, high] = value === 0 ? [0, 0.1] : boundsOf([value / times, value * times]);
  const inRange = (end: number): number =>
    Math.min(range?.[1] ?? Infinity, Math.max(range?.[0] ?? -Infinity, toDigits(end, 3)));
  return [inRange(low), inRange(high)];
}
