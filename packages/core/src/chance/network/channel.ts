import type { Node } from "../../language/graph/graph";
import type { Reaction } from "./reactions";

/** A reaction on a program's graph. */
export interface Channel extends Pick<Reaction, "changes" | "subject"> {
  /** As it was written. */
  written: Node;
  /** Whether the compartments have those whom it would take. */
  isPossible: Node;
  /** Events per day, which is 0 where it is not possible. */
  rate: Node;
  /** The same, but where there is nobody to take it may be 0 / 0. It saves a test. */
  bare: Node;
  /** Whether it may have a rate when there is nobody to take, as a fixed number of doses a day does. */
  canStall: boolean;
  infection: boolean;
}
