import { complaint, nameSchema, type Path, pairSchema, phrase, section, textSchema } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import type { Protocol } from "../../../simulation/protocol";
import { checkInput, checkValues, resultVocabulary } from "../../spine/keys";
import { jsonBytes, type Stage } from "../../spine/stage";
import { warnOfUnfeltSearch } from "../scenarios/unfelt";
import { offGridWarnings } from "../sweep/off-grid";
import { type Target, type TargetResult, type TargetStudy, targetsFound, targetWork } from "./search";

const targetSchema = section({
  name: nameSchema,
  adjust: textSchema.describe("The parameter or initial value to move."),
  within: pairSchema,
  until: z.string().describe("A condition on outcomes, such as peak <= 5000000."),
});

const keys = { targets: z.array(targetSchema).nullish() };

export interface TargetSummary {
  targets: TargetResult[];
}

/** Finds how far one input must move for a condition to hold. */
export const targetStage: Stage<typeof keys, TargetStudy, TargetSummary> = {
  name: "targets",
  keys,
  check: (checker, { targets }, { protocol }) => ({
    targets: (targets ?? []).map((target, index) => checkTarget(checker, protocol, ["targets", index], target)),
  }),
  moves: ({ targets }) => targets.map(({ adjust }, index) => [adjust, ["targets", index, "adjust"]]),
  settle(checker, study) {
    const { protocol, scenarios, targets } = study;
    for (const { adjust } of targets) warnOfUnfeltSearch(checker, protocol.model, scenarios[0], [adjust]);
    const isAdjusted = (name: string): boolean => targets.every(({ adjust }) => adjust === name);
    if (targets.length > 0) checker.warnings.push(...offGridWarnings(study, "targets", isAdjusted));
  },
  summaryBytes: ({ targets, protocol }) => targets.length * jsonBytes(protocol.outcomes, 1),
  work: [targetWork],
  conclude: (_, parts) => ({
    summary: { targets: targetsFound(parts) },
    samples: { targets: parts(targetWork) },
    warnings: parts(targetWork).flatMap(({ warnings = [] }) => warnings),
  }),
};

function checkTarget(checker: Checker, protocol: Protocol, path: Path, spec: z.output<typeof targetSchema>): Target {
  const { name, adjust } = spec;
  const role = phrase("role/target-range", { name });
  const [low, high] = spec.within.map((end, at) => checker.constant([...path, "within", at], end, role));
  const input = checkInput(checker, protocol.model, [...path, "adjust"], adjust);
  checkValues(checker, [...path, "within"], input, [low, high]);
  if (low >= high) checker.report({ path: [...path, "within"], ...complaint("wrong-value/target-range") });

  const until = checker.expression(
    [...path, "until"],
    spec.until,
    phrase("role/target", { name }),
    resultVocabulary(protocol),
  );
  if (until.kind !== "number" && !(until.kind === "apply" && /^([<>]=?|and|or|not)$/.test(until.op)))
    checker.report({ path: [...path, "until"], ...complaint("wrong-value/target-condition", { name }) });
  return { name, adjust, within: [low, high], until };
}
