import { entry, type Locale, labelOf } from "@wabah/base";
import type { Optimum, Plan, StudyFindings, StudySummary } from "@wabah/core/workbench";
import { type Block, type Column, noteOf, sectionOf, type Table, type TableCell } from "../../blocks";
import type { Cell } from "../../csv";
import { differenceOf, formatDifference } from "../../words";
import type { ExportTable, View } from "../view";
import {
  adjusted,
  answerOf,
  bestPlanOf,
  methodNote,
  objectiveOf,
  optimumHeadline,
  planText,
  standingText,
} from "./words";

/** Beside the one that was minimised or maximised. */
const MOST_OUTCOMES = 3;

const optimumTable: ExportTable = {
  name: "optima",
  label: ({ t }) => t("best plans"),
  header: ["run", "optimum", "method", "plan", "kind", "name", "value"],
  rows: ({ runs }) =>
    runs.flatMap(({ id, findings }) =>
      (findings.summary.optima ?? []).flatMap((optimum) =>
        numbersOf(optimum).map((cells) => [id, optimum.name, optimum.method, ...cells]),
      ),
    ),
};

function numbersOf(optimum: Optimum): Cell[][] {
  const { runnersUp, nearest, standing = {}, aim, objective } = optimum;
  const plans = [
    ["best", bestPlanOf(optimum)] as const,
    ["nearest", nearest] as const,
    ...runnersUp.map((plan, at) => [`runner-up ${at + 1}`, plan] as const),
  ];
  const rowsOf = (plan: Plan): Cell[][] => [
    [aim, objective, plan.value],
    ...(plan.order?.map((member, at) => ["rank", member, at + 1]) ??
      adjusted(optimum, plan).map((set) => ["set", ...set])),
    ...Object.entries(plan.outcomes).map((outcome) => ["outcome", ...outcome]),
  ];
  return [
    ...(optimum.set ? [] : [["best", aim, objective, null]]),
    ...plans.flatMap(([name, plan]) => (plan ? rowsOf(plan).map((cells) => [name, ...cells]) : [])),
    ...Object.entries<number>(standing).map((share) => ["best", "standing", ...share]),
  ];
}

/** The answers to `optimise`. Their curves and intervals are those of a scenario each. */
export const optimaView: View = {
  place: "lead",
  headline(findings, locale) {
    const [first] = findings.summary.optima ?? [];
    return first && optimumHeadline(findings, first, locale);
  },
  ofRun(findings, { locale }) {
    const { t } = locale;
    const { optima = [] } = findings.summary;
    const blocks = optima.flatMap((optimum) => blocksOf(findings, optimum, locale));
    const anchor = optima.length === 1 ? "the-best-plan" : "the-best-plans";
    return optima.length > 0
      ? [sectionOf(anchor, t("The best plan|The best plans", { count: optima.length }), ...blocks)]
      : [];
  },
  tables: [optimumTable],
};

function blocksOf(findings: StudyFindings, optimum: Optimum, locale: Locale): (Block | false)[] {
  const { t, term } = locale;
  const { summary } = findings;
  const { runnersUp, nearest, ranking } = optimum;
  const [best, standing] = [bestPlanOf(optimum), standingText(optimum, locale)];
  const opening: (Block | false)[] = [
    { kind: "sentence", text: answerOf(findings, optimum, locale) },
    noteOf(methodNote(summary, optimum, locale), standing),
  ];
  if (!best)
    return [...opening, nearest !== undefined && planTable(summary, optimum, [[t("Nearest"), nearest]], locale)];

  const plans = [best, ...runnersUp].map((plan, at) => [at === 0 ? t("Best") : t("Runner-up"), plan] as const);
  const folded = [
    planTable(summary, optimum, plans, locale),
    noteOf(
      runnersUp.length === 0 && t("No plan that really differs was found to set beside it."),
      runnersUp.length > 0 && ranking !== undefined && t("An order within 0.1% of the one above it is left out."),
    ),
    setTable(best, locale),
  ];
  const title = t("The runners-up to “{name}”, and how to run it as a scenario", { name: term(optimum.name) });
  return [...opening, { kind: "folded", title, blocks: folded.flatMap((block) => block || []) }];
}

/** With each plan's difference from the first. */
function planTable(
  summary: StudySummary,
  optimum: Optimum,
  plans: readonly (readonly [title: string, plan: Plan])[],
  locale: Locale,
): Table {
  const { t } = locale;
  const objective = objectiveOf(summary, optimum);
  const words = optimum.keeping?.split(/[^\p{L}\d_]+/u) ?? [];
  const rank = ({ name, cost }: typeof objective): number => (words.includes(name) ? 0 : cost ? 1 : 2);
  const others = summary.outcomes.filter((outcome) => outcome !== objective).sort((a, b) => rank(a) - rank(b));
  const outcomes = [objective, ...others.slice(0, MOST_OUTCOMES)];
  const [[, first]] = plans;
  const cellOf = (plan: Plan, outcome: typeof objective): TableCell => {
    const [value, against] = [plan, first].map((one) =>
      outcome === objective ? one.value : (entry(one.outcomes, outcome.name) ?? null),
    );
    const remark = plan === first ? undefined : formatDifference(differenceOf(value, against), outcome, locale);
    return { kind: "number", value, isFine: true, remark };
  };
  const columns: Column[] = [
    { title: t("Plan") },
    { title: optimum.ranking ? t("Order") : t("Values"), holds: "prose" },
    ...outcomes.map((outcome): Column => ({ title: labelOf(outcome), holds: "numbers", unit: outcome.unit })),
  ];
  return {
    kind: "table",
    columns,
    rows: plans.map(([title, plan]) => [
      title,
      planText(summary, plan === first ? optimum : { ...optimum, ties: [] }, plan, locale),
      ...outcomes.map((outcome) => cellOf(plan, outcome)),
    ]),
  };
}

function setTable({ set }: Plan, { t }: Locale): Table {
  const entries = Object.entries(set).map(([key, value]) => {
    const name = /^\w+$/.test(key) ? key : JSON.stringify(key);
    return `${name}: ${Array.isArray(value) ? `[${value.join(", ")}]` : value}`;
  });
  return {
    kind: "table",
    columns: [{ title: t("To paste into a scenario"), holds: "prose" }],
    rows: [[{ kind: "code", text: `set: { ${entries.join(", ")} }` }]],
  };
}
