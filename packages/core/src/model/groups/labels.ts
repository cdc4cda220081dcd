import { memberLabel } from "@wabah/base";
import type { Labels } from "../model";

/** A member has the unit and the source of the whole. Its description is left with the whole, to be told once. */
export function labelsOfMember({ description, label, ...rest }: Labels, members: readonly string[]): Labels {
  const whole = members.length === 0 && description !== undefined;
  return { ...(label !== undefined && { label: memberLabel(label, members) }), ...rest, ...(whole && { description }) };
}
