import { printExpression } from "../language/expression/print";
import { apply, type Expr, sum } from "../language/expression/tree";
import { type ChangeDescription, describeChange } from "./describe-change";
import type { Formula, Labels, Model, Parameter } from "./model";

export interface FormulaDescription extends Labels {
  name: string;
  value: string;
}

/** A model as plain JSON, with the keys of a model file and each expression as text. */
export interface ModelDescription {
  name: string;
  title?: string;
  description?: string;
  source?: string;
  days: number;
  compartments: (Labels & { name: string; initial: string; infected: boolean })[];
  parameters: Parameter[];
  definitions: FormulaDescription[];
  flows: (Labels & { name?: string; from?: string; to?: string; rate: string; infection: boolean })[];
  /** The rate of change of each compartment. */
  equations: FormulaDescription[];
  newInfections?: string[];
  changes?: ChangeDescription[];
  outcomes: FormulaDescription[];
}

export function describeModel(model: Model): ModelDescription {
  const { name, title, description, source, days } = model;
  return {
    name,
    title,
    description,
    source,
    days,
    compartments: model.compartments.map((compartment) => ({
      ...compartment,
      initial: printExpression(compartment.initial),
    })),
    parameters: model.parameters.filter(({ hidden }) => !hidden),
    definitions: model.definitions.map(describeFormula),
    flows: model.flows.map((flow) => ({ ...flow, rate: printExpression(flow.rate) })),
    equations: equationsOf(model).map(describeFormula),
    ...(model.newInfections && { newInfections: model.newInfections.map((term) => printExpression(term)) }),
    ...(model.changes.length > 0 && { changes: model.changes.map(describeChange) }),
    outcomes: model.outcomes.map(describeFormula),
  };
}

export function describeFormula({ expr, ...rest }: Formula): FormulaDescription {
  return { ...rest, value: printExpression(expr) };
}

/** The equations as they were typed, or else each compartment's inflows less its outflows. */
export function equationsOf({ equations, compartments, flows }: Model): readonly Formula[] {
  const termsOf = (rate: Expr): readonly Expr[] => (rate.kind === "apply" && rate.op === "+" ? rate.args : [rate]);
  return (
    equations ??
    compartments.map(({ name }) => {
      const gains = flows.filter(({ to }) => to === name).flatMap(({ rate }) => termsOf(rate));
      const losses = flows.filter(({ from }) => from === name).map(({ rate }) => apply("negate", rate));
      return { name, expr: sum([...gains, ...losses]) };
    })
  );
}
