import type { Path, Position, Warning } from "../errors";

/** A key, or a place within the text of its value. */
export type Spot = "key" | number;

/** Unchecked input, with the means to say where each of its values was written. */
export interface Document {
  value: unknown;
  file?: string;
  warnings: readonly Warning[];
  locate(path: Path, spot?: Spot): Position | undefined;
}

/** Input that came as an object, and so has no lines. */
export function documentOf(value: unknown, file?: string): Document {
  return { value, file, warnings: [], locate: () => undefined };
}
