import { type Application, apply, type Expr, named, namesIn, numeral, TIME } from "../../language/expression/tree";
import { stepAt } from "../../language/graph/steps";
import { isEvent } from "../../model/change";
import { type Formula, namesOf } from "../../model/model";
import { buildProgram, type Program, type Subject } from "../../simulation/program";
import type { Protocol } from "../../simulation/protocol";
import { isDailyLevel } from "../data/inputs";
import { withCounts } from "./counts";
import { type Fit, type FitTask, lastDayOf } from "./fit";

/** The observed quantities, rewritten so that what stands outside `new()` takes its values from the row's own day. */
interface OnRow {
  /** Its model has further parameters, after its own, that hold those values. No expression can spell their names. */
  protocol: Protocol;
  quantities: Expr[];
  valuesOn(day: number, parameters: Float64Array): number[];
}

/** The model up to the last row, with a reader for each observed quantity and for each count within it. */
export interface RowProgram extends Pick<OnRow, "valuesOn"> {
  program: Program;
  quantities: Subject[];
}

/** In days. */
const PAST_LAST_ROW = 1e-3;

export function rowProgram({ fit, protocol: given }: FitTask): RowProgram {
  const { protocol, quantities, valuesOn } = onRow(fit, given);
  // A program compiles readers for its measures.
  const calls = quantities.map((quantity) =>
    apply(
      "final",
      withCounts(quantity, ({ args }) => apply("total", args[0])),
    ),
  );
  const outcomes = calls.map((expr, index) => ({ name: `${index}`, expr }));
  // Nothing fires on a solve's last day, and the last row has to see the events of its day as the others do.
  const days = lastDayOf(fit) + (fit.changes.some(isEvent) ? PAST_LAST_ROW : 0);
  const program = buildProgram({ ...protocol, days, outcomes }, fit.changes);
  return { program, quantities: calls.map((call) => program.subjects.get(call as Application) as Subject), valuesOn };
}

/**
 * A count is read off the solution as its span ends, just before the row's day, where a condition on `t` or a daily
 * input has yet to change. As parameters, they can be set for each row whatever the solver's step.
 */
function onRow({ observations, changes }: Fit, protocol: Protocol): OnRow {
  const { model } = protocol;
  const sources = new Map<string, (day: number, parameters: Float64Array) => number>([[TIME, (day) => day]]);
  for (const change of changes.filter(isDailyLevel)) {
    const [name] = change.set.keys();
    const isAlone = changes.every((other) => other === change || !other.set.has(name));
    if (!isAlone) continue;
    const position = namesOf(model.parameters).indexOf(name);
    sources.set(name, (day, base) => (day < change.day ? base[position] : stepAt(change.steps, day).value));
  }

  const renamed = new Set(sources.keys());
  const rewritten = (expr: Expr): Expr => {
    if (expr.kind !== "apply") return expr.kind === "name" && renamed.has(expr.name) ? named(`${expr.name}@row`) : expr;
    return expr.op === "new" ? expr : { ...expr, args: expr.args.map(rewritten) };
  };
  const copies: Formula[] = [];
  const flows = new Set(model.flows.map(({ name }) => name));
  for (const { name, expr } of [...model.derived, ...protocol.series]) {
    const outside = namesIn(withCounts(expr, () => numeral(0)));
    if (flows.has(name) || renamed.has(name) || ![...outside].some((read) => renamed.has(read))) continue;
    copies.push({ name: `${name}@row`, expr: rewritten(expr) });
    renamed.add(name);
  }

  const parameters = [...model.parameters, ...[...sources.keys()].map((name) => ({ name: `${name}@row`, value: 0 }))];
  return {
    protocol: { ...protocol, model: { ...model, parameters }, series: [...protocol.series, ...copies] },
    quantities: observations.map((observation) => rewritten(observation.model)),
    valuesOn: (day, base) => [...sources.values()].map((valueOn) => valueOn(day, base)),
  };
}
