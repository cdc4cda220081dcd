import { entry, type Locale, labelOf } from "@wabah/base";
import { eachMember } from "@wabah/core/format";
import type { ScenarioResult, StudySummary } from "@wabah/core/workbench";
import { formatChance, formatChange, formatData, methodName } from "../words";
import { followedIn } from "./followed";
import { methodSettings } from "./methods";

/** One scenario of one run. */
export interface Contender {
  run: number;
  /** Present where it is of one place of a run with `each`. */
  place?: string;
  engine: string;
  seed: number;
  /** How many scenarios its run has. */
  scenarioCount: number;
  summary: StudySummary;
  scenario: ScenarioResult;
}

export interface Input {
  kind: "study" | "parameter" | "initial" | "change" | "equation" | "outcome";
  name: string;
  label: string;
  value: number | string | null;
}

/** Fills the `{id}` of a label, and tells the runs of a lineup apart: 7, or "7 · Lombok Barat" for one of its places. */
export function runTag(id: number, place: string | undefined): string {
  return place === undefined ? `${id}` : `${id} · ${place}`;
}

export function originOf({ run, place }: Pick<Contender, "run" | "place">): string {
  return runTag(run, place);
}

/** Those of a column or of a fit's later periods come first whatever their days, as the others work on top of them. */
function inOrderOfEffect(changes: ScenarioResult["changes"]): ScenarioResult["changes"] {
  type Change = (typeof changes)[number];
  const layerOf = ({ day, set, span }: Change): number =>
    span || Object.entries(set).some(([name, value]) => value === `${name}@${day}`) ? 0 : 1;
  const dayOf = ({ day }: Change): number => (typeof day === "number" ? day : Infinity);
  return changes.toSorted((a, b) => layerOf(a) - layerOf(b) || dayOf(a) - dayOf(b) || 0);
}

/** With a posterior, a range is a prior too. */
function formatPriors({ fit }: StudySummary, locale: Locale): string | null {
  const priors = Object.entries(fit?.parameters ?? {}).flatMap(([name, { prior, range }]) => {
    if (prior)
      return `${name} ${methodName(prior.kind, locale)} [${prior.parameters.join(", ")}] ∩ [${range.join(", ")}]`;
    return fit?.posterior ? `${name} ${methodName("uniform", locale)} [${range.join(", ")}]` : [];
  });
  return priors.join("; ") || null;
}

/** Every input of a scenario. */
export function inputsOf({ engine, seed, scenarioCount, summary, scenario }: Contender, locale: Locale): Input[] {
  const { t } = locale;
  const { model } = summary;
  const setting = (name: string, label: string, value: Input["value"] = null): Input => ({
    kind: "study",
    name,
    label,
    value,
  });
  const followed = followedIn(scenario);
  const value = (name: string): Input["value"] => {
    const input = followed.get(name);
    if (!input) return entry(scenario.values, name) ?? null;
    const [low, high] = input.span;
    return low === high ? low : input.column;
  };
  const changes = inOrderOfEffect(scenario.changes).map((change) => formatChange(change, locale));
  return [
    setting("model", t("Model"), model.name),
    setting("data", t("Data"), summary.data && formatData(summary, locale)),
    setting(
      "fit",
      t("Fit"),
      summary.fit && `${methodName(summary.fit.method, locale)}: ${Object.keys(summary.fit.parameters).join(", ")}`,
    ),
    setting("priors", t("Priors"), formatPriors(summary, locale)),
    setting("posterior", t("Draws of the posterior"), summary.fit?.sampling?.samples),
    setting("start", t("Start"), summary.start),
    setting("days", t("Days"), summary.days),
    ...model.parameters.map(
      (item): Input => ({ kind: "parameter", name: item.name, label: labelOf(item), value: value(item.name) }),
    ),
    ...model.compartments
      .flatMap((item) => eachMember(model, item))
      .map(
        (item): Input => ({
          kind: "initial",
          name: item.name,
          label: summary.forecast
            ? t("{label} at the end of the data", { label: labelOf(item) })
            : t("{label} on day 0", { label: labelOf(item) }),
          value: value(item.name),
        }),
      ),
    { kind: "change", name: "changes", label: t("Changes"), value: changes.join("; ") || null },
    ...model.equations.map(
      ({ name, value }): Input => ({
        kind: "equation",
        name: `${name}'`,
        label: t("Equation of {name}", { name }),
        value,
      }),
    ),
    ...model.definitions.map(
      ({ name, value }): Input => ({ kind: "equation", name, label: t("Definition of {name}", { name }), value }),
    ),
    setting(
      "infected",
      t("Infected compartments"),
      model.compartments
        .filter(({ infected }) => infected)
        .map(({ name }) => name)
        .join(", "),
    ),
    setting("newInfections", t("Terms that are new infections"), model.newInfections?.join(", ")),
    ...summary.outcomes.map(
      (item): Input => ({
        kind: "outcome",
        name: item.name,
        label: t("Meaning of {label}", { label: labelOf(item) }),
        value: item.value,
      }),
    ),
    setting(
      "vary",
      t("Distributions"),
      summary.vary
        .map(({ name, kind, parameters }) => `${name} ${methodName(kind, locale)} [${parameters.join(", ")}]`)
        .join("; ") || null,
    ),
    setting(
      "correlate",
      t("Rank correlations"),
      summary.correlate?.map(({ inputs, rank }) => `${inputs.join(", ")}: ${rank}`).join("; "),
    ),
    setting("stochastic", t("Runs by chance"), formatChance(summary, locale)),
    ...methodSettings(summary, scenarioCount, locale).map((one) => setting(...one)),
    setting("seed", t("Seed"), `${seed}`),
    setting("step", t("Step"), summary.step),
    setting("solver", t("Solver"), methodName(summary.solver, locale)),
    setting("rtol", t("Relative tolerance"), summary.rtol),
    setting("atol", t("Absolute tolerance"), summary.atol),
    setting("engine", t("Engine version"), engine),
  ];
}
