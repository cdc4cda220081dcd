import { complaint, listOf, type Path, phrase, suggestion } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import { evaluate } from "../language/expression/evaluate";
import { namesIn } from "../language/expression/tree";
import type { Move } from "./change";
import type { ShapedChange, ShapedMove } from "./change-schema";
import { type Model, namesOf } from "./model";

/** `names` are those that an amount may read. */
export function checkMoves(
  checker: Checker,
  model: Model,
  path: Path,
  written: ShapedChange["move"],
  names: ReadonlySet<string>,
): Move[] {
  const compartments = namesOf(model.compartments);
  const checkOne = (spec: ShapedMove, place: Path): Move => {
    const [from, to] = (["from", "to"] as const).map((end) => {
      const name = spec[end] ?? undefined;
      if (name === undefined || compartments.includes(name)) return name;
      const advice = suggestion(
        name,
        compartments,
        phrase("advice/model-compartments", { names: listOf(compartments) }),
      );
      checker.report({ path: [...place, end], ...complaint("unknown-name/move-end", { name, advice }) });
      return name;
    });
    if (from === to) checker.report({ path: place, ...complaint("wrong-value/move-ends") });
    const amount = checker.expression([...place, "amount"], spec.amount, phrase("role/move-amount"), { names });
    const value = namesIn(amount).size === 0 ? evaluate(amount, new Map()) : 0;
    if (!(value >= 0 && value < Infinity))
      checker.report({ path: [...place, "amount"], ...complaint("wrong-value/move-amount", { value }) });
    return { from, to, amount };
  };
  if (Array.isArray(written)) return written.map((spec, index) => checkOne(spec, [...path, index]));
  return written ? [checkOne(written, path)] : [];
}
