import { printExpression } from "../language/expression/print";
import { apply, sum, termsIn } from "../language/expression/tree";
import { type ChangeDescription, describeChange } from "./describe-change";
import { indexedEquations } from "./groups/indexed";
import type { Formula, GroupMove, Labels, Model, Outline, Parameter } from "./model";
import { outlineOf } from "./outline";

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
  /** With these, all but the parameters are as they were written. The parameters are one for each member. */
  groups?: Record<string, string[]>;
  compartments: (Labels & { name: string; by?: string[]; initial: string; infected: boolean })[];
  people?: string[];
  parameters: Parameter[];
  definitions: (FormulaDescription & { by?: string[] })[];
  flows: (Labels & { name?: string; by?: string[]; from?: string; to?: string; rate: string; infection: boolean })[];
  moves?: (Labels & { along?: string; between?: string; rate: string; except?: string[] })[];
  /** The rate of change of each compartment. */
  equations: FormulaDescription[];
  newInfections?: string[];
  reactions?: string[];
  changes?: ChangeDescription[];
  outcomes: FormulaDescription[];
}

export function describeModel(whole: Model): ModelDescription {
  const model = outlineOf(whole);
  const { name, title, description, source, days, groups, written } = model;
  const groupsOf = (key: string): { by?: string[] } => {
    const grouped = groups.names.get(key);
    return grouped ? { by: [...grouped.by] } : {};
  };
  return {
    name,
    title,
    description,
    source,
    days,
    ...(written && {
      groups: Object.fromEntries([...groups.members].map(([group, members]) => [group, [...members]])),
    }),
    compartments: model.compartments.map((compartment) => ({
      ...compartment,
      ...groupsOf(compartment.name),
      initial: printExpression(compartment.initial),
    })),
    ...(model.people && { people: [...model.people] }),
    parameters: model.parameters.filter(({ hidden }) => !hidden),
    definitions: model.definitions.map((one) => ({ ...describeFormula(one), ...groupsOf(one.name) })),
    flows: model.flows.map((flow) => ({ ...flow, ...groupsOf(flow.name ?? ""), rate: printExpression(flow.rate) })),
    ...(written && written.moves.length > 0 && { moves: written.moves.map(describeMove) }),
    equations: equationsOf(model).map(describeFormula),
    ...(model.newInfections && { newInfections: model.newInfections.map((term) => printExpression(term)) }),
    ...(model.reactions && { reactions: [...model.reactions] }),
    ...(model.changes.length > 0 && { changes: model.changes.map(describeChange) }),
    outcomes: model.outcomes.map(describeFormula),
  };
}

export function describeFormula({ expr, ...rest }: Formula): FormulaDescription {
  return { ...rest, value: printExpression(expr) };
}

function describeMove(move: GroupMove): NonNullable<ModelDescription["moves"]>[number] {
  const { kind, group, rate, except, compartments: _, staying: _staying, ...labels } = move;
  return { [kind]: group, rate: printExpression(rate), ...(except.length > 0 && { except: [...except] }), ...labels };
}

/** The equations as they were typed, or else each compartment's inflows less its outflows. */
export function equationsOf({ equations, compartments, flows, groups, written }: Outline): readonly Formula[] {
  if (written) return indexedEquations(groups, written);

  return (
    equations ??
    compartments.map(({ name }) => {
      const gains = flows.filter(({ to }) => to === name).flatMap(({ rate }) => termsIn(rate));
      const losses = flows.filter(({ from }) => from === name).map(({ rate }) => apply("negate", rate));
      return { name, expr: sum([...gains, ...losses]) };
    })
  );
}
