import { entry, toDigits } from "@wabah/base";
import type { ModelOutline } from "@wabah/core/workbench";

export type Control = ModelOutline["parameters"][number];

/**
 * A parameter as it was written. One that has groups is moved as a whole by a factor, and member by member if they are
 * few.
 */
export interface Dial {
  whole: Control;
  members: Control[];
}

const MOST_MEMBERS = 40;
const FACTOR = " ×";

export function dialsOf({ parameters, written, groups }: ModelOutline): Dial[] {
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const dials = (written?.parameters ?? parameters).map(({ name, label }): Dial => {
    const members = groups.names.get(name)?.members;
    if (!members) return { whole: byName.get(name) as Control, members: [] };
    return {
      whole: { name: name + FACTOR, label, value: 1, range: [0, 2] },
      members: members.length > MOST_MEMBERS ? [] : members.map((member) => byName.get(member) as Control),
    };
  });
  // Single values are the usual levers.
  return dials.sort((a, b) => Number(isFactor(a.whole.name)) - Number(isFactor(b.whole.name)));
}

export function controlsOf(model: ModelOutline): Control[] {
  return dialsOf(model).flatMap(({ whole, members }) => [whole, ...members]);
}

/** A control's value as the entry of a `set`. */
export function assignmentOf(control: string, value: number): [name: string, value: string | number] {
  const name = control.slice(0, -FACTOR.length);
  return isFactor(control) ? [name, `${value} * ${name}`] : [control, value];
}

export function isFactor(control: string): boolean {
  return control.endsWith(FACTOR);
}

/**
 * Where the slider of a dial's whole, or of one of its members, stands. A member follows the factor until it is moved
 * itself.
 */
export function positionOf(control: Control, { whole }: Dial, set: Readonly<Record<string, number>>): number {
  const own = entry(set, whole.name) ?? whole.value;
  return control === whole ? own : (entry(set, control.name) ?? toDigits(own * control.value, 15));
}

/**
 * The value of an intervention that changes nothing. A factor multiplies what the sliders and earlier changes leave.
 */
export function neutralValue(model: ModelOutline, name: string, set: Readonly<Record<string, number>>): number {
  if (isFactor(name)) return 1;
  for (const dial of dialsOf(model)) {
    const control = [dial.whole, ...dial.members].find((one) => one.name === name);
    if (control) return positionOf(control, dial, set);
  }
  return 0;
}
