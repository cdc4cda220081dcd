import { reach } from "@wabah/base";
import { NUMBERS } from "../language/expression/primitives";
import { irreducibleBlocks } from "../language/linear/blocks";
import type { Field, Point } from "./field";
import { allSusceptible } from "./structure";

/**
 * Whether `moves` empty some members of a group for good, as ageing does where nobody is born. The state that R0 is
 * taken at is then nothing like the population as given, and `undefined` where a rate such as `I / N` becomes 0 / 0.
 */
export function drainingOf(field: Field, start: Point): "none" | "defined" | "undefined" {
  const { ends } = field;
  if (!ends.some(({ isMove }) => isMove)) return "none";
  const state = Float64Array.from(allSusceptible(field, NUMBERS, [...start.state]));
  const rates = field.rates({ ...start, state });
  const onward = Array.from(state, (): number[] => []);
  const born: number[] = [];
  for (const [index, { from, to, isMove }] of ends.entries()) {
    if (to === undefined) continue;
    if (from === undefined) born.push(...(rates[index] > 0 ? [to] : []));
    else if (!isMove || rates[index] !== 0) onward[from].push(to);
  }
  const renewed = reach(born, (i) => onward[i]);
  if (field.uninfected.every((i) => state[i] === 0 || renewed.has(i))) return "none";

  const blockOf = new Int32Array(state.length);
  for (const [index, block] of irreducibleBlocks(onward).entries()) for (const i of block) blockOf[i] = index;
  const leaking = new Set(
    ends
      .filter(
        ({ from = -1, to = -1, isMove }, k) =>
          isMove && rates[k] > 0 && blockOf[from] !== blockOf[to] && !renewed.has(from),
      )
      .map(({ from = -1 }) => blockOf[from]),
  );
  if (leaking.size === 0) return "none";
  const emptied = state.map((value, i) => (leaking.has(blockOf[i]) ? 0 : value));
  return field.slope({ ...start, state: emptied }).some(Number.isNaN) ? "undefined" : "defined";
}
