import type { Formula } from "../../../model/model";
import type { Protocol } from "../../../simulation/protocol";

/** The protocol of a search for a target or a plan, with more outcomes. An infection that dies out is below any endemic level. */
export function seeking(protocol: Protocol, more: readonly Formula[]): Protocol {
  return { ...protocol, outcomes: [...protocol.outcomes, ...more], readsDyingOut: true };
}
