import { ComputationError, message, phrase, say, toDigits } from "@wabah/base";
import { printExpression } from "../language/expression/print";
import { compile } from "../language/graph/javascript";
import { largest } from "../language/linear/vector";
import { type Flow, flowPhrase } from "../model/model";
import type { Values } from "../model/values";
import { valuesIn, zeroDivisorIn } from "../model/zero-divisor";
import type { Breakdown } from "../solve/integrate";
import { segmentFinder } from "../solve/switches";
import type { Program } from "./program";

/** A solution this many times its starting size is taken to be on its way to infinity. */
const EXPLOSIVE = 1e6;

type Cause =
  | `not-finite/rate-${"undefined" | "infinite" | "divided"}`
  | `stalled${"" | "/explicit"}`
  | `blow-up${"" | "/fixed-step"}`;

/** Names the day and the flow at which a solve broke down. `steered` are the switches then, if events set them. */
export function explainBreakdown(
  program: Program,
  values: Values,
  { kind, t, state }: Breakdown,
  steered?: Float64Array,
): ComputationError {
  const { model, solver, step, days } = program.protocol;
  const isFixed = solver === "euler" || solver === "rk4";
  const count = model.flows.length;
  const evaluate = compile([...program.dynamics.rates, ...program.dynamics.slopes]);
  const switches = steered ?? segmentFinder(program.graph.switches)(values.parameters, days)(t).switches;
  const at = (time: number, y: Float64Array): Float64Array => {
    const out = new Float64Array(count + state.length);
    evaluate(out, time, y, values.parameters, switches);
    return out;
  };
  const day = toDigits(t, 6);
  const failure = (key: Cause, flow: Flow, divisor = ""): ComputationError => {
    const words = { flow: flowPhrase(flow), rate: printExpression(flow.rate) };
    const rate = flow.name ? phrase("rate/named", { ...words, name: flow.name }) : phrase("rate/unnamed", words);
    return new ComputationError({
      ...message(key, { day, rate, solver, divisor }),
      day,
      flow: flow.name ?? say(words.flow),
    });
  };

  const now = at(t, state);
  const sizes = now.slice(0, count).map((rate) => (Number.isNaN(rate) ? Infinity : Math.abs(rate)));
  const fastest = model.flows[sizes.indexOf(largest(sizes))];
  const hasExploded = largest(state) > EXPLOSIVE * (largest(values.initial) || 1);

  // The last good state is just short of the trouble, so look a little way past it.
  const reach = isFixed ? step : 1e-6 * Math.max(1, t);
  for (const share of hasExploded || kind === "stalled" ? [] : [0, 1e-6, 1e-3, 0.5, 1]) {
    const time = t + share * reach;
    const y = share === 0 ? state : state.map((value, i) => value + share * reach * now[count + i]);
    const ahead = at(time, y);
    const index = ahead.slice(0, count).findIndex((rate) => !Number.isFinite(rate));
    if (index < 0) continue;
    const flow = model.flows[index];
    if (!Number.isNaN(ahead[index])) return failure("not-finite/rate-infinite", flow);
    const divisor = zeroDivisorIn(
      model,
      flow.rate,
      valuesIn(program.dynamics.scope, time, y, values.parameters, switches),
    );
    return divisor
      ? failure("not-finite/rate-divided", flow, printExpression(divisor))
      : failure("not-finite/rate-undefined", flow);
  }

  if (kind === "stalled" && !hasExploded)
    return failure(solver === "explicit" ? "stalled/explicit" : "stalled", fastest);
  return failure(isFixed ? "blow-up/fixed-step" : "blow-up", fastest);
}
