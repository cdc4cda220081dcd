import { printExpression } from "../language/expression/print";
import type { Expr } from "../language/expression/tree";
import { membersOf } from "../language/groups/groups";
import { describeFormula } from "../model/describe";
import { nested } from "../model/groups/lists";
import type { Model, WrittenModel } from "../model/model";

type Items = readonly { name: string }[];

/** The keys of a model file that have groups in them, as they were written. */
export function groupedKeys(
  { groups }: Model,
  written: WrittenModel,
): Record<"compartments" | "parameters" | "definitions", Items> & { equations?: Items; flows?: object[] } {
  const listed = (values: readonly unknown[], by: readonly string[]): unknown =>
    values.length === 1
      ? values[0]
      : nested(
          values,
          by.map((group) => membersOf(groups, group).length),
        );
  const short = (by: readonly string[] = []): unknown => (by.length > 1 ? [...by] : by[0]);
  const typed = (expr: Expr): string | number => (expr.kind === "number" ? expr.value : printExpression(expr));
  return {
    compartments: written.compartments.map(({ by, initial, infected, ...rest }) => ({
      by: short(by),
      initial: listed([initial].flat().map(typed), by),
      infected: infected || undefined,
      ...rest,
    })),
    parameters: written.parameters.map(({ by, values, ...rest }) => ({
      by: short(by),
      value: listed(values, by),
      ...rest,
    })),
    definitions: written.definitions.map(({ by, ...formula }) => ({ by: short(by), ...describeFormula(formula) })),
    equations: written.equations?.map(describeFormula),
    flows: written.equations ? undefined : written.flows.map((flow) => ({ ...flow, rate: printExpression(flow.rate) })),
  };
}
