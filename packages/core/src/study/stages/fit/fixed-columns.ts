import { message, type Warning } from "@wabah/base";
import { namesIn } from "../../../language/expression/tree";
import type { ColumnFormula } from "../../../methods/data/columns";
import { namedValues } from "../../../model/values";
import type { Basis } from "../../spine/basis";
import type { Placed } from "../../spine/stage";

/** An observed column is worked out once, so `[cases] / rho` follows no change, column or draw of `rho`. */
export function fixedColumnWarnings(
  { protocol, settings, changes }: Basis,
  columns: readonly ColumnFormula[],
  moved: readonly Placed[],
): Warning[] {
  const values = namedValues(protocol.model, settings);
  const isMoved = (name: string, value: number): boolean =>
    moved.some(([other]) => other === name) ||
    changes.some(({ set, steps }) => set.has(name) && !steps?.values.every((step) => step === value));
  return columns.flatMap(({ text: column, expr }) =>
    [...namesIn(expr)].flatMap((name) => {
      const value = values.get(name);
      return value !== undefined && isMoved(name, value) ? message("read-once/observed", { column, name, value }) : [];
    }),
  );
}
