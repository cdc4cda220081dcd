import { byName, listOf, message, orNull, sumOf, type Warning } from "@wabah/base";
import { type Digest, digestSummary, joinedDigests } from "../../../chance/digest";
import { type Histogram, histogramsOf } from "../../../chance/histogram";
import { arrivingCases, declaredOutbreak, foundOutbreak, type OutbreakRule } from "../../../chance/outbreak";
import { evaluate } from "../../../language/expression/evaluate";
import { isCondition } from "../../../language/expression/tree";
import { Z_95 } from "../../../methods/probability/statistics";
import { joinedMoments, type Moments, type Summary, summaryOf } from "../../../methods/probability/summary";
import { holdsPeople } from "../../../model/groups/population";
import { hasReproductionNumber, namesOf } from "../../../model/model";
import { type MemberResult, memberResults, outcomesWithMembers } from "../members/stage";
import { valuesFor } from "../scenarios/result";
import { chartedVariants, variantAt } from "../scenarios/variants";
import type { Spread } from "../uncertainty/intervals";
import type { ChanceStudy } from "./plan";
import { type Ratios, ratiosOf } from "./ratios";
import type { VariantPart } from "./work";

export interface Outbreak {
  chance: number;
  /** The 95% interval of that chance, which more runs would narrow. */
  lower: number;
  upper: number;
  /** New infections, in the runs that became an outbreak. */
  size: Summary;
}

export interface ChanceFindings extends Spread {
  /** The means, or for a ratio against the baseline that of means. The values of the equations are `withoutChance`. */
  outcomes: Record<string, number | null>;
  withoutChance?: Record<string, number | null>;
  members?: MemberResult[];
  outbreak?: Outbreak;
  /** For a scenario that has curves: of its new infections, and of each outcome that is no condition. */
  histograms?: { cases?: Histogram; outcomes: Record<string, Histogram> };
}

/** `parts` are each variant's, in the order of its runs. */
export function findingsOf(
  study: ChanceStudy,
  parts: readonly (readonly VariantPart[])[],
): { rule?: OutbreakRule; scenarios: ChanceFindings[] } {
  const { outcomes: formulas } = study.protocol;
  const names = namesOf(formulas);
  const variants = parts.map((own) => {
    const join = (pick: (part: VariantPart) => Digest | undefined): Digest => joinedDigests(own.map(pick) as Digest[]);
    return {
      outcomes: names.map((_, at) => join(({ outcomes }) => outcomes[at])),
      differences: own[0].differences?.map((_, at) => join(({ differences }) => differences?.[at])),
      cases: join(({ cases }) => cases),
      outbreaks: own[0].outbreaks && join(({ outbreaks }) => outbreaks),
    };
  });
  const rule = ruleOf(
    study,
    variants.map(({ cases }) => cases.values),
  );

  const charted = chartedVariants(study);
  const ofCases = rule ? histogramsOf(charted.map((index) => variants[index].cases.values)) : [];
  const ofOutcomes = formulas.map(({ expr }, at) =>
    isCondition(expr) ? [] : histogramsOf(charted.map((index) => variants[index].outcomes[at].values)),
  );
  const [everyName, ratios] = [namesOf(outcomesWithMembers(study)), ratiosOf(study)];
  const places = new Map(charted.map((index, place) => [index, place]));
  const scenarios = variants.map(({ outcomes, differences, cases, outbreaks }, index): ChanceFindings => {
    const intervals = outcomes.map(digestSummary);
    const means = meansOf(everyName, ratios, outcomes, parts[index]);
    const place = places.get(index) ?? -1;
    const drawn = names.flatMap((name, at) => (ofOutcomes[at][place] ? [[name, ofOutcomes[at][place]]] : []));
    return {
      outcomes: byName(names, means.slice(0, names.length).map(orNull)),
      ...(means.length > names.length && { members: memberResults(study, index, means) }),
      intervals: byName(names, intervals),
      differences: differences && byName(names, differences.map(digestSummary)),
      outbreak: rule && outbreakOf(rule, cases, outbreaks),
      histograms: place < 0 ? undefined : { cases: ofCases[place], outcomes: Object.fromEntries(drawn) },
    };
  });
  return { rule, scenarios };
}

/** Of the outcomes, and then of those of the members, where the variant has them. */
function meansOf(
  names: readonly string[],
  { formulas, terms }: Ratios,
  outcomes: readonly Digest[],
  parts: readonly VariantPart[],
): number[] {
  const meanOf = ({ count, mean }: Moments): number => (count > 0 ? mean : Number.NaN);
  const joined = (key: "members" | "terms", at: number): Moments =>
    parts.map((part) => part[key][at]).reduce(joinedMoments);
  const ofTerms = new Map(terms.map(({ name }, at) => [name, meanOf(joined("terms", at))]));
  const all = [...outcomes.map(({ moments }) => moments), ...parts[0].members.map((_, at) => joined("members", at))];
  return all.map((moments, at) => {
    const ratio = formulas.get(names[at]);
    return ratio ? evaluate(ratio, ofTerms) : meanOf(moments);
  });
}

function ruleOf(study: ChanceStudy, sizes: readonly Float64Array[]): OutbreakRule | undefined {
  const { model } = study.protocol;
  if (!hasReproductionNumber(model)) return undefined;
  const declared = declaredOutbreak(study.protocol);
  if (declared) return declared;
  const variant = variantAt(study, 0);
  const { initial, settings } = valuesFor(study, variant);
  const present = sumOf(initial.filter((_, i) => model.compartments[i].infected));
  const firstCases = present + arrivingCases(model, settings, variant.scenario.changes);
  const arePeople = model.compartments.map(({ name }) => holdsPeople(model, name));
  const people = sizes.map((_, index) =>
    sumOf(valuesFor(study, variantAt(study, index)).initial.filter((_, i) => arePeople[i])),
  );
  return foundOutbreak(sizes, firstCases, people);
}

/** One number serves all the scenarios, so that their chances compare. It may not suit each of them. */
export function undercountWarnings(study: ChanceStudy, { above = 0, undercounted }: OutbreakRule): Warning[] {
  const names = undercounted?.map((index) => `"${variantAt(study, index).name}"`);
  return names ? [message("outbreaks-undercounted", { above, names: listOf(names, 5) })] : [];
}

function outbreakOf({ above = 0 }: OutbreakRule, cases: Digest, declared?: Digest): Outbreak | undefined {
  const runs = cases.moments.count;
  if (cases.values.length === 0) return undefined;
  const large = cases.values.filter((size) => size > above);
  const chance = declared ? declared.moments.count / runs : large.length / cases.values.length;
  // Wilson's interval, which stays between 0 and 1 and has a width where no run took off.
  const pull = (Z_95 * Z_95) / runs;
  const reach = Math.sqrt(pull * (chance * (1 - chance) + pull / 4));
  // Rounding can leave an end just short of a chance of 0 or 1, which would read as "100% (94% to 99.9%)".
  const lower = chance === 0 ? 0 : (chance + pull / 2 - reach) / (1 + pull);
  const upper = chance === 1 ? 1 : (chance + pull / 2 + reach) / (1 + pull);
  return { chance, lower, upper, size: declared ? digestSummary(declared) : summaryOf(large) };
}
