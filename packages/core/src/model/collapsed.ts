import { apply, type Expr, named, numeral } from "../language/expression/tree";
import { NO_GROUPS, splitPick } from "../language/groups/groups";
import type { Model } from "./model";
import { inOrder, outlineOf } from "./outline";
import { namedValues } from "./values";

/** The model with one member in each group, which has its structure and none of its size. Its numbers are rough. */
export function collapsed(model: Model): Model {
  if (!model.written) return model;
  const outline = outlineOf(model);
  const values = namedValues(model, new Map());
  const meanOf = (name: string): number => {
    const members = model.groups.names.get(name)?.members ?? [name];
    return members.reduce((total, member) => total + (values.get(member) ?? 0), 0) / members.length;
  };
  const compartments = outline.compartments.map((one) => ({ ...one, initial: numeral(meanOf(one.name)) }));
  const derived = inOrder(model, outline.derived).map(({ name, expr }) => ({ name, expr: forOne(expr) }));
  const flows = outline.flows.map((flow) => {
    const [from, to] = [flow.from, flow.to].map((end) => end && splitPick(end).name);
    return { ...flow, from, to, rate: forOne(flow.rate) };
  });
  return {
    ...outline,
    groups: NO_GROUPS,
    written: undefined,
    compartments,
    parameters: model.written.parameters.map(({ name }) => ({ name, value: meanOf(name) })),
    derived,
    flows: flows.filter(({ from, to }) => from !== to),
    startOrder: [...compartments.map(({ name, initial }) => ({ name, expr: initial })), ...derived],
  };
}

function forOne(expr: Expr): Expr {
  if (expr.kind !== "apply") return expr.kind === "name" ? named(splitPick(expr.name).name) : expr;
  const args = expr.args.map(forOne);
  if (expr.op === "sum") return args[0];
  if (expr.op === "allocate") return apply("min", args[0], args[1]);
  return apply(expr.op === "mix" ? "*" : expr.op, ...args);
}
