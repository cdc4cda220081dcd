import { complaint, type Path, phrase } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import { constantOf } from "../language/expression/evaluate";
import type { EventChange, Move, MoveDescription } from "./change";
import type { ShapedChange } from "./change-schema";
import { checkTransfers } from "./groups/transfers";
import type { Model } from "./model";

/** `names` are those that an amount may read. With groups, a move goes member by member, as a flow does. */
export function checkMoves(
  checker: Checker,
  model: Model,
  path: Path,
  specs: ShapedChange["move"],
  names: ReadonlySet<string>,
): Pick<EventChange, "moves" | "writtenMoves"> {
  const writtenMoves = [specs ?? []].flat().map(
    ({ from, to, amount }): MoveDescription => ({
      from: from ?? undefined,
      to: to ?? undefined,
      amount: `${amount}`,
    }),
  );
  const moves = writtenMoves.flatMap((written, index): Move[] => {
    const place = Array.isArray(specs) ? [...path, index] : path;
    if (written.from === written.to) {
      checker.report({ path: place, ...complaint("wrong-value/move-ends") });
      return [];
    }
    const transfers = checkTransfers(checker, model, place, written, phrase("role/move-amount"), { names });
    const value = transfers
      .map(({ amount }) => constantOf(amount) ?? 0)
      .find((number) => !(number >= 0 && number < Infinity));
    if (value !== undefined)
      checker.report({ path: [...place, "amount"], ...complaint("wrong-value/move-amount", { value }) });
    return transfers;
  });
  return { moves, writtenMoves };
}
