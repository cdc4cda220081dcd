import { splitPick } from "../language/groups/groups";
import { labelsOfMember } from "./groups/labels";
import { partsOf } from "./groups/totals";
import type { Labels, Outline } from "./model";

/** A series that a model has of its own. */
export interface ModelCurve extends Pick<Labels, "label" | "unit"> {
  name: string;
  kind: "compartment" | "flow" | "definition";
  /** For a part of something that has groups, the name of the whole. */
  of?: string;
  /** For the part that belongs to one member of one group, those two. */
  group?: string;
  member?: string;
}

/**
 * Its compartments, named flows and definitions, and the parameters that its own changes set. Where they have groups,
 * the wholes come before all the parts.
 */
export function curvesOf(model: Outline): ModelCurve[] {
  const { compartments, parameters, flows, definitions } = model.written ?? model;
  const changed = new Set(model.changes.flatMap(({ set }) => [...set.keys()].map((name) => splitPick(name).name)));
  const kinds = [
    ["compartment", compartments],
    ["flow", flows],
    ["definition", [...definitions, ...parameters.filter(({ name }) => changed.has(name))]],
  ] as const;
  const curves = kinds.flatMap(([kind, items]) =>
    items.flatMap(({ name: whole, label, unit }) =>
      (whole === undefined ? [] : partsOf(model.groups, whole)).map(
        ({ name, members, group }): ModelCurve => ({
          name,
          ...labelsOfMember({ label, unit }, members),
          kind,
          ...(name !== whole && { of: whole }),
          ...(group !== undefined && { group, member: members[0] }),
        }),
      ),
    ),
  );
  return [...curves.filter(({ of }) => of === undefined), ...curves.filter(({ of }) => of !== undefined)];
}
