import { compileRt, perInfectedTerms } from "../../analysis/rt";
import type { Node } from "../../language/graph/graph";
import { compile } from "../../language/graph/javascript";
import type { Program } from "../../simulation/program";
import { isTimed } from "../network/ledger";

type Moment = Record<"state" | "parameters" | "switches", Float64Array>;

/** Rt is an eigenvalue, and costs more than all the other series. A run that has died out asks for the same one daily. */
export function rtReader({ graph, dynamics, protocol: { model } }: Program): (moment: Moment, t: number) => number {
  const terms = graph.withoutSwitches(() => perInfectedTerms(model, graph, dynamics));
  if (model.compartments.filter(({ infected }) => infected).length === 1) return quotientOf(terms);
  const rtAt = graph.withoutSwitches(() => compileRt(model, graph, terms));
  const isSteady = !terms.some(isTimed);
  let last: Moment | undefined;
  let rt = Number.NaN;
  return ({ state, parameters, switches }, t) => {
    if (
      isSteady &&
      last &&
      isSame(state, last.state) &&
      isSame(parameters, last.parameters) &&
      isSame(switches, last.switches)
    )
      return rt;
    last ??= { state: state.slice(), parameters: parameters.slice(), switches: switches.slice() };
    last.state.set(state);
    last.parameters.set(parameters);
    last.switches.set(switches);
    rt = rtAt(t, state, parameters, switches);
    return rt;
  };
}

/** With one infected compartment, Rt is its new infections over its losses. Negative growth is a loss. */
function quotientOf(terms: readonly Node[]): (moment: Moment, t: number) => number {
  const [compiled, out, direction] = [compile(terms), new Float64Array(2), Float64Array.of(1)];
  return ({ state, parameters, switches }, t) => {
    compiled(out, t, state, parameters, switches, undefined, direction);
    const losses = out[1] - Math.min(0, out[0]);
    return losses > 0 ? Math.max(0, out[0]) / losses : Number.NaN;
  };
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
