import { type Complaint, phrase, type Value } from "@wabah/base";

/** Groups that do not fit where they are used. Only the caller knows the role that completes the wording. */
export class Misfit extends Error {
  constructor(
    readonly complaintIn: (role: Value) => Complaint,
    /** The name or function at fault, as the expression has it. */
    readonly word?: string,
  ) {
    super(complaintIn(phrase("role/expression")).message);
  }
}
