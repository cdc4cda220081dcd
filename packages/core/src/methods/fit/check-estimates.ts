import { type Complaint, complaint, labelOf, phrase, say } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { named } from "../../language/expression/tree";
import type { Change } from "../../model/change";
import type { Model, Parameter } from "../../model/model";
import { checkTarget, settableNames } from "../../model/settings";
import { parameterFault } from "../../model/values";
import { checkPrior } from "./check-prior";
import type { Estimate } from "./fit";
import type { ShapedFit } from "./schema";

export function checkEstimates(checker: Checker, model: Model, { estimate = {} }: ShapedFit, last: number): Estimate[] {
  if (Object.keys(estimate).length === 0) checker.refuse({ path: ["fit", "estimate"], ...complaint("empty/estimate") });
  return Object.entries(estimate).flatMap(([of, entry]): Estimate[] => {
    const path = ["fit", "estimate", of];
    if (!checkTarget(checker, model, path, of, settableNames(model))) return [];
    const { range: ends, from, breaks = [], prior } = Array.isArray(entry) ? { range: entry } : entry;
    const refuse = (fault: Complaint): [] => {
      checker.report({ path, ...fault });
      return [];
    };
    const parameter = model.parameters.find(({ name }) => name === of);
    const range = ends.map((end) => checker.constant(path, end, phrase("role/estimate-range", { name: of }))) as [
      number,
      number,
    ];
    const dayOf = (key: string, source: string | number): number =>
      checker.day([...path, key], source, phrase("role/estimate-period", { name: of }));
    const days = [
      from === undefined ? 0 : dayOf("from", from),
      ...breaks.map((day) => dayOf("breaks", day)).sort((a, b) => a - b),
    ];
    if ([...range, ...days].some(Number.isNaN)) return [];

    const [fault] = range.flatMap(
      (end) => parameterFault(parameter ?? { name: of, value: 0, range: [0, null] }, end) ?? [],
    );
    if (fault) return refuse(fault);
    if (range[0] >= range[1]) return refuse(complaint("wrong-value/estimate-range", { name: of }));
    if (!parameter && days.some(Boolean)) return refuse(complaint("wrong-value/compartment-periods", { name: of }));
    const stray = days.find((day, index) => day < 0 || day >= last || day <= (days[index - 1] ?? -1));
    if (stray !== undefined) {
      const values = { name: of, day: checker.dayPhrase(stray), last: checker.dayPhrase(last) };
      return refuse(complaint("wrong-value/estimate-period", values));
    }
    const known = prior ? checkPrior(checker, [...path, "prior"], of, range, prior) : { range };
    if (!known) return [];
    return days.map((day) =>
      day === 0 ? { name: of, of, ...known } : { name: `${of}@${day}`, of, from: day, ...known },
    );
  });
}

/** Each later period gets a parameter of its own, and a change that puts it in force. No expression can spell its name. */
export function withPeriods(
  checker: Checker,
  model: Model,
  estimates: readonly Estimate[],
): { model: Model; changes: Change[] } {
  const later = estimates.filter((estimate): estimate is Estimate & { from: number } => estimate.from !== undefined);
  const parameters = later.map(({ name, of, from }): Parameter => {
    const parameter = model.parameters.find((candidate) => candidate.name === of) as Parameter;
    return {
      ...parameter,
      name,
      label: `${labelOf(parameter)} from ${say(checker.dayPhrase(from))}`,
      source: "fitted",
    };
  });
  return {
    model: { ...model, parameters: [...model.parameters, ...parameters] },
    changes: later.map(({ name, of, from }) => ({
      day: from,
      over: 0,
      set: new Map([[of, named(name)]]),
      underlying: true,
      path: ["fit", "estimate", of],
    })),
  };
}
