import type { ModelOutline } from "@wabah/core/workbench";

export type Control = ModelOutline["parameters"][number];

/** A parameter as it was written. One that has groups is moved as a whole by a factor, and member by member if they are few. */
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
  return dials.sort((a, b) => Number(a.whole.name.endsWith(FACTOR)) - Number(b.whole.name.endsWith(FACTOR)));
}

export function controlsOf(model: ModelOutline): Control[] {
  return dialsOf(model).flatMap(({ whole, members }) => [whole, ...members]);
}

/** A control's value as the entry of a `set`. */
export function assignmentOf(control: string, value: number): [name: string, value: string | number] {
  const name = control.slice(0, -FACTOR.length);
  return control.endsWith(FACTOR) ? [name, `${value} * ${name}`] : [control, value];
}
