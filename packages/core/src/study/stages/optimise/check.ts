import {
  complaint,
  expressionSchema,
  nameSchema,
  type Path,
  pairSchema,
  phrase,
  section,
  table,
  textSchema,
} from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import { orderCount } from "../../../methods/optimise/orders";
import { narrowestLast } from "../../../model/groups/targets";
import { type Model, namesOf } from "../../../model/model";
import { checkMembers, settableNames } from "../../../model/settings";
import { simulationKeys } from "../../../simulation/schema";
import { checkInput, checkValues, resultVocabulary } from "../../spine/keys";
import { checkScenarioName } from "../scenarios/check";
import type { ScenarioStudy } from "../scenarios/variants";
import type { Goal } from "./goal";
import { marginsOf } from "./verdicts";

const goalSchema = section({
  name: nameSchema,
  minimise: expressionSchema.optional().describe("An outcome, or an expression of outcomes."),
  maximise: expressionSchema.optional(),
  order: textSchema.optional().describe("A parameter with groups, whose members get the ranks 1, 2, 3 and so on."),
  adjust: table(pairSchema).describe("Parameters or initial values, each with the range in which it may move."),
  keeping: z.string().optional().describe("A condition on outcomes, such as peak <= 5000000."),
  scenario: nameSchema.optional().describe("The scenario to build on. The study's own values and changes by default."),
  method: z
    .enum(["exhaustive", "search"])
    .optional()
    .describe("Whether to try every order. By default it does where that is affordable."),
  starts: z.int().min(1).max(100).optional().describe("The number of searches. 8 by default."),
  rtol: simulationKeys.rtol.describe("For the search alone, which a looser one speeds. The study's by default."),
  atol: simulationKeys.atol.describe("For the search alone. The study's by default."),
});

export const goalKeys = { optimise: z.array(goalSchema).max(100).nullish() };

type GoalSpec = z.output<typeof goalSchema>;

const USUAL_STARTS = 8;
/** Orders times compartments, which is about a minute's work. */
const AFFORDABLE = 1_000_000;
/** Up to here a search would solve as many orders as there are. */
const ALWAYS_EVERY = 6;
const MOST_FOR_EVERY = 10;
/** Each step of a search takes longer with the square of the members, and the cube of the ranges. */
const MOST_INPUTS = 100;

export function checkGoals(checker: Checker, specs: readonly GoalSpec[], study: ScenarioStudy): Goal[] {
  return specs.map((spec, index) => {
    const path = ["optimise", index];
    if (namesOf(specs).indexOf(spec.name) < index)
      checker.report({ path: [...path, "name"], ...complaint("duplicate-name/goal", { name: spec.name }) });
    return checkGoal(checker, path, spec, study);
  });
}

function checkGoal(checker: Checker, path: Path, spec: GoalSpec, { protocol, scenarios }: ScenarioStudy): Goal {
  const { name, order, scenario } = spec;
  const hasRanges = Object.keys(spec.adjust ?? {}).length > 0;
  if ((spec.minimise === undefined) === (spec.maximise === undefined))
    checker.refuse({ path, ...complaint("wrong-value/goal-aim", { name }) });
  if (hasRanges === (order !== undefined)) checker.refuse({ path, ...complaint("wrong-value/goal-inputs", { name }) });

  const aim = spec.minimise === undefined ? "maximise" : "minimise";
  const vocabulary = resultVocabulary(protocol);
  const objective = checker.expression([...path, aim], spec[aim] ?? 0, phrase("role/goal", { name }), vocabulary);
  const keeping =
    spec.keeping === undefined
      ? undefined
      : checker.expression([...path, "keeping"], spec.keeping, phrase("role/goal-condition", { name }), vocabulary);
  if (keeping && checker.isSound && !marginsOf(keeping, protocol.outcomes))
    checker.report({ path: [...path, "keeping"], ...complaint("wrong-value/goal-condition", { name }) });

  const { model } = protocol;
  const ranges = checkRanges(checker, model, [...path, "adjust"], spec);
  const inputs = order === undefined ? [...ranges.keys()] : checkRanking(checker, model, [...path, "order"], order);
  if (inputs.length > MOST_INPUTS)
    checker.report({ path, ...complaint("limit/goal-inputs", { name, count: inputs.length, limit: MOST_INPUTS }) });
  return {
    name,
    aim,
    objective,
    keeping,
    base: scenario === undefined ? undefined : checkScenarioName(checker, scenarios, [...path, "scenario"], scenario),
    inputs,
    order,
    ranges: [...ranges.values()],
    starts: checkStarts(checker, model, [...path, "method"], spec, inputs.length),
    tolerances: { rtol: spec.rtol ?? protocol.rtol, atol: spec.atol ?? protocol.atol },
  };
}

function checkRanking(checker: Checker, model: Model, path: Path, name: string): readonly string[] {
  const target = checkMembers(checker, model, path, name, new Set(namesOf(model.parameters)));
  if (!target) return [];
  const { members } = target;
  if (members.length < 2) checker.report({ path, ...complaint("wrong-shape/ranking", { name }) });
  else checkValues(checker, path, checkInput(checker, model, path, members[0]), [1, members.length]);
  return members;
}

/** Each member of a parameter with groups moves by itself. */
function checkRanges(
  checker: Checker,
  model: Model,
  parent: Path,
  spec: GoalSpec,
): Map<string, Goal["ranges"][number]> {
  const entries = Object.entries(spec.adjust ?? {}).flatMap(([name, ends]) => {
    const path = [...parent, name];
    const [low, high] = ends.map((end, at) =>
      checker.constant([...path, at], end, phrase("role/target-range", { name })),
    );
    if (low >= high) checker.report({ path, ...complaint("wrong-value/target-range") });
    const target = checkMembers(checker, model, path, name, settableNames(model));
    if (!target) return [];
    checkValues(checker, path, checkInput(checker, model, path, target.members[0]), [low, high]);
    return [[target, target.members.map(() => [low, high] as const)] as const];
  });
  return narrowestLast(entries);
}

function checkStarts(checker: Checker, model: Model, path: Path, spec: GoalSpec, size: number): number {
  const { name, order, method, starts } = spec;
  if (method === "exhaustive") {
    if (order === undefined) checker.report({ path, ...complaint("conflict/exhaustive-values", { name }) });
    else if (size > MOST_FOR_EVERY)
      checker.report({ path, ...complaint("limit/orders", { name: order, count: size, limit: MOST_FOR_EVERY }) });
    return 0;
  }
  const isAffordable = size <= ALWAYS_EVERY || orderCount(size) * model.compartments.length <= AFFORDABLE;
  return order !== undefined && method === undefined && isAffordable ? 0 : (starts ?? USUAL_STARTS);
}
