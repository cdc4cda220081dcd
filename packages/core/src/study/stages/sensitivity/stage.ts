import { byName, complaint, listOf, message, nameSchema, phrase, section } from "@wabah/base";
import type * as z from "zod";
import type { Diagnosis } from "../../../methods/sensitivity/diagnosis";
import { METHODS, type MethodName } from "../../../methods/sensitivity/list";
import type { Method } from "../../../methods/sensitivity/method";
import { namesOf } from "../../../model/model";
import { sizeSchema } from "../../spine/keys";
import { type Conclusion, jsonBytes, type Stage } from "../../spine/stage";
import type { PartsOf } from "../../spine/work";
import { feltInputs } from "../fit/search";
import { checkScenarioName } from "../scenarios/check";
import { offGridWarnings } from "../sweep/off-grid";
import { endsOf } from "../vary/inputs";
import { METHOD_NAMES, methodFindings, methodWork, type SensitivityStudy, selfCompared } from "./methods";
import { type TornadoBar, tornadoWork } from "./tornado";

type ByOutcomeAndInput<T> = Record<string, Record<string, T>>;
type IndexOf<Name extends MethodName> = (typeof METHODS)[Name] extends Method<infer Index> ? Index : never;

/** Each method's indices, by outcome and then by input. */
export type Sensitivity = { [Name in MethodName]?: ByOutcomeAndInput<IndexOf<Name>> } & {
  tornado: ByOutcomeAndInput<TornadoBar>;
  diagnostics: Partial<Record<MethodName, Record<string, Diagnosis>>>;
  /** The scenario that they explain, unless it is the baseline. */
  scenario?: string;
};

export interface SensitivitySummary {
  sensitivity?: Sensitivity;
}

type Size<Name extends MethodName> = Partial<Record<(typeof METHODS)[Name]["size"]["key"], number>> | null | undefined;

const methodKeys = byName(
  METHOD_NAMES,
  METHOD_NAMES.map((name) => {
    const { key, description }: Method<object>["size"] = METHODS[name].size;
    return section({ [key]: description ? sizeSchema.describe(description) : sizeSchema }).nullish();
  }),
) as unknown as { [Name in MethodName]: z.ZodOptional<z.ZodType<Size<Name>, Size<Name>>> };

const keys = {
  sensitivity: section({
    ...methodKeys,
    tornado: section({}).nullish().describe("It comes with any other method. Name it to have it alone."),
    scenario: nameSchema.optional().describe("The scenario whose outcomes are explained. The baseline by default."),
  }).nullish(),
};

/** About as many as an index has with its interval, and a bar of the tornado. */
const NUMBERS_IN_AN_INDEX = 5;

/** Asks which of the varied inputs a scenario's outcomes depend on. */
export const sensitivityStage: Stage<typeof keys, SensitivityStudy, SensitivitySummary> = {
  name: "sensitivity",
  keys,
  check(checker, { sensitivity }, { isDrawn, scenarios }) {
    // A method that is named with nothing after it gets its usual size.
    const sizes = METHOD_NAMES.map((name) => {
      const { key, usual } = METHODS[name].size;
      const given: Partial<Record<string, number>> | null | undefined = sensitivity?.[name];
      return given === undefined ? 0 : (given?.[key] ?? usual);
    });
    const tornado = sensitivity !== undefined;
    const scenario = sensitivity?.scenario;
    return {
      explained:
        scenario === undefined ? 0 : checkScenarioName(checker, scenarios, ["sensitivity", "scenario"], scenario),
      sensitivity: { ...(byName(METHOD_NAMES, sizes) as Record<MethodName, number>), tornado },
      isDrawn: isDrawn || tornado,
    };
  },
  settle(checker, study) {
    const { sensitivity, vary, correlations, protocol, scenarios } = study;
    if (!sensitivity.tornado) return;
    const path = ["sensitivity"];
    if (vary.length === 0) checker.refuse({ path, ...complaint("missing-key/vary", { key: "sensitivity" }) });
    if (protocol.outcomes.length === 0) checker.refuse({ path, ...complaint("missing-key/outcome") });
    checker.warnings.push(...offGridWarnings(study, "sensitivity"));
    const idle = selfCompared(study);
    if (idle.size > 0 && scenarios.length > 1)
      checker.warnings.push(message("baseline-alone/sensitivity", { names: listOf(idle) }));
    if (correlations.length === 0) return;
    const names = listOf(new Set(correlations.flatMap(({ inputs }) => inputs)));
    for (const key of METHOD_NAMES.filter((name) => sensitivity[name] > 0)) {
      const { name: method, correlations: treatment } = METHODS[key];
      if (treatment === "refused")
        checker.refuse({
          path: [...path, key],
          spot: "key",
          ...complaint("conflict/correlated-method", { method, names }),
        });
      if (treatment === "ignored") checker.warnings.push(message("correlations-ignored/method", { method, names }));
    }
    checker.warnings.push(message("correlations-ignored/method", { method: phrase("method/tornado"), names }));
  },
  summaryBytes({ sensitivity, vary, protocol }) {
    const tables = Object.values(sensitivity).filter(Boolean).length;
    return tables * protocol.outcomes.length * jsonBytes(vary, NUMBERS_IN_AN_INDEX);
  },
  // The cheapest first, so that a run which must fail does so early.
  work: [tornadoWork, ...METHOD_NAMES.toReversed().map(methodWork)],
  conclude,
};

function conclude(study: SensitivityStudy, parts: PartsOf<SensitivityStudy>): Conclusion<SensitivitySummary, unknown> {
  const [tornado] = parts(tornadoWork);
  if (!tornado) return { summary: { sensitivity: undefined } };
  const names = METHOD_NAMES.filter((name) => study.sensitivity[name] > 0);
  const samples = names.map((name) => parts(methodWork(name)));
  const found = names.map((name, index) => methodFindings(study, name, samples[index]));
  const felt = feltInputs(study, endsOf(study.vary));
  const unfitted = felt.length > 0 ? [message("ignores-data/sensitivity", { names: listOf(felt) })] : [];
  const bars = tornado.bars.map((own) => byName(namesOf(study.vary), own));
  const sensitivity = {
    ...byName(
      names,
      found.map(({ indices }) => indices),
    ),
    tornado: byName(namesOf(study.protocol.outcomes), bars),
    diagnostics: byName(
      names,
      found.map(({ diagnoses }) => diagnoses),
    ),
    ...(study.explained > 0 && { scenario: study.scenarios[study.explained].name }),
  };
  return {
    summary: { sensitivity },
    samples: { ...byName(names, samples), tornado: [tornado] },
    warnings: [...unfitted, ...found.flatMap(({ warnings }) => warnings)],
  };
}
