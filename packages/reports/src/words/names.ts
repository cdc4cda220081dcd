import { inSentence, type Locale, labelOf, withTerms } from "@wabah/base";
import { eachMember, symbolOf } from "@wabah/core/format";
import type { StudySummary } from "@wabah/core/workbench";
import { formatDay } from "./figures";

interface Labelled {
  name: string;
  label?: string;
}

/** "First-dose rate, γ₁". */
export function parameterLabel(parameters: readonly Labelled[], name: string): string {
  const label = parameters.find((parameter) => parameter.name === name)?.label;
  return label ? `${label}, ${symbolOf(name)}` : symbolOf(name);
}

/** Of a parameter or an initial value, to head a row or an axis. */
export function inputTitle({ model }: StudySummary, name: string): string {
  return parameterLabel(inputsNamed(model, name), name);
}

/** Of a parameter or an initial value, for the middle of a sentence. */
export function inputInSentence({ model }: StudySummary, name: string): string {
  return inSentence(inputsNamed(model, name).find((item) => item.name === name) ?? { name });
}

/** A list that has the input of this name, if the model does. */
function inputsNamed(model: StudySummary["model"], name: string): Labelled[] {
  const compartments = model.compartments.filter((item) => name.startsWith(item.name));
  return [...model.parameters, ...compartments.flatMap((item) => eachMember(model, item))];
}

/** A copy with its bundled texts, and the labels that the engine made up, in the reader's language. */
export function summaryIn(stored: StudySummary, locale: Locale): StudySummary {
  if (locale.language === "en") return stored;
  const summary = withTerms(stored, locale);
  const { parameters } = summary.model;
  // `p@39` is the value that `p` takes from day 39.
  const relabelled = parameters.map((parameter) => {
    const [of, day] = parameter.name.split(/@(?!.*\])/);
    if (day === undefined) return parameter;
    const label = labelOf(parameters.find(({ name }) => name === of) ?? { name: of });
    const from = formatDay(summary.start, Number(day), locale);
    return { ...parameter, label: locale.t("{label} from {day}", { label, day: from }) };
  });
  return { ...summary, model: { ...summary.model, parameters: relabelled } };
}
