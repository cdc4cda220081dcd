import { Document, visit } from "yaml";
import { describeModel } from "../model/describe";
import { changeSpec } from "../model/describe-change";
import type { Model } from "../model/model";
import { groupedKeys } from "./yaml-groups";

/** The model as a file that reads back to the same model. */
export function modelToYaml(model: Model): string {
  const {
    compartments,
    people,
    parameters,
    definitions,
    flows,
    equations,
    newInfections,
    reactions,
    changes,
    outcomes,
    ...heading
  } = describeModel(model);
  const typedAsEquations = model.equations !== undefined;
  const marked = compartments.map(({ infected, ...rest }) => ({ ...rest, infected: infected || undefined }));
  const infected = new Set<string | undefined>(compartments.filter((c) => c.infected).map(({ name }) => name));
  const document = new Document({
    ...heading,
    compartments: mapping(marked, "initial"),
    people,
    parameters: mapping(parameters, "value"),
    definitions: mapping(definitions, "value"),
    equations: typedAsEquations ? mapping(equations, "value") : undefined,
    newInfections,
    flows: typedAsEquations
      ? undefined
      : flows.map((flow) => ({ ...flow, infection: infected.has(flow.to) ? flow.infection : undefined })),
    changes: changes?.map(changeSpec),
    reactions,
    outcomes: mapping(outcomes, "value"),
    ...groupedSections(model),
  });
  visit(document, {
    Map(_, node, ancestors) {
      node.flow = ancestors.length > 3;
    },
    Seq(_, node, ancestors) {
      node.flow = ancestors.length > 3;
    },
  });
  return document.toString({ lineWidth: 0 });
}

function groupedSections(model: Model): object | undefined {
  if (!model.written) return undefined;
  const { compartments, parameters, definitions, equations = [], flows } = groupedKeys(model, model.written);
  return {
    compartments: mapping(compartments, "initial"),
    parameters: mapping(parameters, "value"),
    definitions: mapping(definitions, "value"),
    equations: mapping(equations, "value"),
    flows,
  };
}

/** Items by name, each in its short form when `main` is its only key. */
function mapping(items: readonly { name: string }[], main: string): Map<string, unknown> | undefined {
  const entries = items.map(({ name, ...keys }): [string, unknown] => {
    const present = Object.entries(keys).filter(([, value]) => value !== undefined);
    const typed = new Map(
      present.map(([key, value]) => [key, key === main && Number.isFinite(Number(value)) ? Number(value) : value]),
    );
    return [name, typed.size === 1 ? typed.get(main) : new Map([[main, typed.get(main)], ...typed])];
  });
  return entries.length > 0 ? new Map(entries) : undefined;
}
