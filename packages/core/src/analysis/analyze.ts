import { boundsOf, byName, message, orNull, type Phrase, say, section, textSchema, type Warning } from "@wabah/base";
import type * as z from "zod";
import { Checker } from "../language/document/checker";
import { documentOf } from "../language/document/document";
import { printExpression } from "../language/expression/print";
import { type Expr, namesIn } from "../language/expression/tree";
import { denseOf } from "../language/linear/sparse";
import { type Matrix, pick } from "../language/linear/vector";
import { latexOf } from "../language/notation/latex";
import { ownChangesWarnings } from "../model/check-changes";
import { respelt } from "../model/groups/spelling";
import { type Model, namesOf } from "../model/model";
import { setSchema } from "../model/schema";
import { checkAssignments, checkSettings, checkTarget } from "../model/settings";
import { type Bifurcation, bifurcationOf } from "./bifurcation";
import { type Case, compartmentNames, startOf } from "./case";
import { elasticitiesOf } from "./elasticity";
import { type Equilibrium, type EquilibriumSearch, findEquilibria, ruleWarnings } from "./equilibria";
import { type Field, fieldOf, type Point } from "./field";
import { reproductionNumber } from "./next-generation";
import { type BasicReproduction, basicReproduction } from "./r0";
import { type Derivation, deriveR0 } from "./r0-formula";
import { isChosenSplitting, routesOf } from "./routes";
import { stepsOf } from "./seasons/calendar";
import { type Skipped, skippedIn } from "./skipped";
import { type RouthHurwitz, routhHurwitzOf, type Stability } from "./stability";
import type { Timing } from "./timing";

const optionsSchema = section({ set: setSchema, bifurcation: textSchema.optional() });

export type AnalysisOptions = z.input<typeof optionsSchema>;

/** An expression in Wabah's own syntax, and the same in LaTeX. */
export interface Printed {
  formula: string;
  latex: string;
}

export interface EquilibriumReport extends Stability, RouthHurwitz {
  kind: Equilibrium["kind"];
  /** Without the compartments that only accumulate and that no rate reads. */
  state: Record<string, number>;
  /** The largest rate of change there, as a share of the flows through its compartment. */
  residual: number;
  /** Rows and columns follow `compartments`. */
  jacobian: Matrix;
}

/** A flow of new infections, and what it does for R0. */
export interface RouteReport extends Printed {
  name: string | null;
  from: string | null;
  to: string;
  /** The parts of all routes add up to R0. */
  part: number | null;
  /** R0 if there were no other route. */
  alone: number | null;
}

export interface Analysis {
  model: string;
  /** The compartments that equilibria and Jacobians list. */
  compartments: string[];
  /** Whether any compartment is marked as infected. With none there is no R0. */
  hasInfected: boolean;
  parameters: Record<string, number>;
  /** How the rates depend on time. If they repeat there are no equilibria, and if not, those given are for day 0. */
  timing: Timing["kind"];
  infectionFree: {
    state: Record<string, number>;
    /** Whether the state is only that on day 0 of a cycle. */
    cycles: boolean;
    formulas: Record<string, Printed>;
    isEquilibrium: boolean;
    /** How many totals the initial values had to fix: 1 for a line of such states, 2 for a plane. */
    conserved: number;
  } | null;
  nextGeneration: {
    infected: string[];
    /** Whether the new infections are those of the usual rule, or those that the model names. */
    splitting: "usual" | "chosen";
    routes: RouteReport[];
    /** For a periodic R0, the means over a period. */
    F: Matrix;
    V: Matrix;
    symbolic: { F: Printed[][]; V: Printed[][] } | null;
  } | null;
  r0: {
    value: number | null;
    formula: string | null;
    latex: string | null;
    /** Why there is no formula, or where the formula holds: in English, and ready for any language. */
    note: string | null;
    notePhrase: Phrase | null;
    /**
     * How the rates that it reads depend on time. It is the periodic R0 if they repeat, and for day 0 if they do not.
     */
    timing: Timing["kind"];
    /**
     * For a periodic R0: the period in days, R0 at the mean rates, and the initial values' greatest Rt in any season.
     */
    cycle: { period: number; averaged: number | null; highestRt: number | null } | null;
  };
  rtAtStart: number | null;
  elasticities: Record<string, number | null>;
  /** From the least infected to the most. */
  equilibria: EquilibriumReport[];
  bifurcation?: Bifurcation;
  /** What the model is too large for. There is then nothing under those keys, and a warning says why. */
  skipped?: Skipped[];
  warnings: Warning[];
}

/** Works out R0, its elasticities, the equilibria and their stability, from the model's equations alone. */
export function analyze(model: Model, options: AnalysisOptions = {}): Analysis {
  const checker = new Checker(documentOf(options));
  checker.groups = model.groups;
  const spec = respelt(checker, checker.shape(optionsSchema));
  const parameters = namesOf(model.parameters);
  const assignments = checkAssignments(checker, model, ["set"], spec.set);
  if (spec.bifurcation !== undefined)
    checkTarget(checker, model, ["bifurcation"], spec.bifurcation, new Set(parameters));
  checker.stopIfFaulty();
  const subject = { field: fieldOf(model), settings: checkSettings(checker, model, ["set"], new Map(), assignments) };
  checker.stopIfFaulty();

  const { field } = subject;
  const start = startOf(subject);
  const r0 = basicReproduction(field, start);
  const derivation = deriveR0(subject, r0);
  const timing = field.timing(start.parameters).kind;
  const wanted = { equilibria: timing !== "periodic", bifurcation: spec.bifurcation !== undefined };
  const { skipped, warnings: reasons } = skippedIn(field, r0, wanted);
  const elasticities = skipped.includes("elasticities") ? undefined : elasticitiesOf(subject, r0);
  const isSought = wanted.equilibria && !skipped.includes("equilibria");
  const search = isSought ? findEquilibria(field, start, r0) : { equilibria: [], complete: true };
  const diagram =
    spec.bifurcation === undefined || skipped.includes("bifurcation")
      ? undefined
      : bifurcationOf(subject, parameters.indexOf(spec.bifurcation));
  const compartments = compartmentNames(model, field.active);
  return {
    model: model.name,
    compartments,
    hasInfected: field.infected.length > 0,
    parameters: byName(parameters, start.parameters),
    timing,
    ...workingOf(subject, r0, derivation, skipped),
    r0: {
      value: orNull(r0.value),
      formula: null,
      latex: null,
      ...(derivation.formula && printed(derivation.formula)),
      note: derivation.note ? say(derivation.note) : null,
      notePhrase: derivation.note ?? null,
      timing: r0.timing,
      cycle: cycleReport(field, start, r0),
    },
    rtAtStart: field.ends.some(({ infection }) => infection) ? orNull(field.rt(start)) : null,
    elasticities:
      !elasticities || Number.isNaN(r0.value)
        ? {}
        : withWholes(model, byName(parameters, elasticities.values.map(orNull))),
    equilibria: search.equilibria.map(({ state, parameters: _, day: __, ...rest }) => ({
      ...rest,
      state: byName(compartments, pick(state, field.active)),
      ...routhHurwitzOf(rest),
    })),
    bifurcation: diagram?.bifurcation,
    skipped: skipped.length > 0 ? skipped : undefined,
    warnings: [
      ...model.warnings,
      ...ownChangesWarnings(model),
      ...r0.warnings,
      ...(elasticities?.warnings ?? []),
      ...(timing === "irregular" && r0.timing !== "irregular" ? [message("time-dependent/equilibria")] : []),
      ...searchWarnings(search),
      ...(isSought ? ruleWarnings(field) : []),
      ...(diagram?.warnings ?? []),
      ...reasons,
    ],
  };
}

function cycleReport(field: Field, start: Point, { cycle }: BasicReproduction): Analysis["r0"]["cycle"] {
  if (!cycle) return null;
  const rts = stepsOf(cycle.calendar, cycle.density).map((step) => field.rt({ ...start, day: step.start }));
  return {
    period: cycle.calendar.period,
    averaged: orNull(reproductionNumber(cycle.mean())),
    highestRt: orNull(boundsOf(rts)[1]),
  };
}

function workingOf(
  { field }: Case,
  r0: BasicReproduction,
  derivation: Derivation,
  skipped: readonly Skipped[],
): Pick<Analysis, "infectionFree" | "nextGeneration"> {
  const { infectionFree, imported } = r0;
  const linearisation = r0.cycle?.mean() ?? r0.linearisation;
  const cycles = r0.cycling !== undefined;
  if (!infectionFree || !linearisation) return { infectionFree: null, nextGeneration: null };
  const { model, active, infected } = field;
  const compartments = new Set(namesOf(model.compartments));
  const formulas = compartmentNames(model, active).flatMap((name) => {
    const expr = derivation.formula && derivation.state?.get(name);
    return expr && ![...namesIn(expr)].some((read) => compartments.has(read)) ? [[name, printed(expr)] as const] : [];
  });
  const [F, V] = [derivation.F, derivation.V].map((rows) => rows?.map((row) => row.map(printed)));
  return {
    infectionFree: {
      state: byName(compartmentNames(model, active), pick(infectionFree.state, active)),
      cycles,
      formulas: Object.fromEntries(formulas),
      isEquilibrium: imported.length === 0 && !infectionFree.drifts && !cycles,
      conserved: infectionFree.laws.length,
    },
    nextGeneration: {
      infected: compartmentNames(model, infected),
      splitting: isChosenSplitting(model) ? "chosen" : "usual",
      routes: (skipped.includes("routes") ? [] : routesOf(field.local(), r0)).map(({ flow, part, alone }) => {
        const { name = null, from = null, to = "", rate } = model.flows[flow];
        return { name, from, to, ...printed(rate), part: orNull(part), alone: orNull(alone) };
      }),
      F: skipped.includes("matrices") ? [] : denseOf(linearisation.F),
      V: skipped.includes("matrices") ? [] : denseOf(linearisation.V),
      symbolic: F && V ? { F, V } : null,
    },
  };
}

function searchWarnings({ equilibria, complete }: Omit<EquilibriumSearch, "laws">): Warning[] {
  const isSmooth = equilibria.every(({ jacobian }) => jacobian.every((row) => row.every(Number.isFinite)));
  return [...(complete ? [] : [message("incomplete-search")]), ...(isSmooth ? [] : [message("not-smooth")])];
}

function printed(expr: Expr): Printed {
  return { formula: printExpression(expr).replace(/ ([*/]) /g, "$1"), latex: latexOf(expr) };
}

/** The elasticity to a parameter with groups is that of raising all its members at once, which is the sum of theirs. */
function withWholes({ groups }: Model, own: Analysis["elasticities"]): Analysis["elasticities"] {
  const wholes = [...groups.names].flatMap(([name, { kind, members }]) => {
    const total = members.reduce((sum, member) => sum + (own[member] ?? Number.NaN), 0);
    return kind === "parameter" ? [[name, Math.abs(total) < 1e-12 ? 0 : orNull(total)] as const] : [];
  });
  return { ...Object.fromEntries(wholes), ...own };
}
