import { listOf, message, type Phrase, phrase, type Warning } from "@wabah/base";
import { printExpression } from "../language/expression/print";
import { everyEntry } from "../language/linear/sparse";
import { largest } from "../language/linear/vector";
import { hasReproductionNumber, type Model } from "../model/model";
import { valuesIn, zeroDivisorIn } from "../model/zero-divisor";
import { compartmentNames } from "./case";
import { drainingOf } from "./draining";
import { type Field, type Point, turnover } from "./field";
import { infectionFreeState } from "./infection-free";
import { type Linearisation, reproductionNumber, residenceSolver } from "./next-generation";
import { calendarOf } from "./seasons/calendar";
import { type InfectionFreeCycle, infectionFreeCycle } from "./seasons/infection-free";
import { type Cycle, meanOf, periodicR0, samplesOver } from "./seasons/periodic-r0";
import { isLarge, sizeOf } from "./size";
import type { InfectionFree } from "./steady-state";
import type { Periodic, Timing } from "./timing";

export interface BasicReproduction {
  /** NaN when there is none, and then a warning says why. */
  value: number;
  /** How the rates that R0 reads depend on time. Unless they repeat, they are taken as they are on the given day. */
  timing: Timing["kind"];
  infectionFree?: InfectionFree;
  /** The same, if that state is only where a cycle starts. */
  cycling?: InfectionFreeCycle;
  /** Where the rates repeat, the means over a period. */
  linearisation?: Linearisation;
  cycle?: Cycle;
  /** Infected compartments that fill even with no infection present. */
  imported: number[];
  warnings: Warning[];
}

type Found = Omit<BasicReproduction, "timing" | "imported" | "warnings"> & { obstacle?: Phrase; drains?: boolean };

/**
 * R0 at the infection-free state that the initial values in `start` lead to, without any importation. Where the rates
 * repeat it is the periodic R0, and `like` may offer a neighbouring case to start from.
 */
export function basicReproduction(field: Field, start: Point, like?: BasicReproduction): BasicReproduction {
  const timing = field.local().invasionTiming(start.parameters);
  if (timing.kind !== "periodic") return frozenReproduction(field, start);
  return concluded(field, start, "periodic", overCycle(field.local(), start, timing, like));
}

/** R0 as if the rates stayed for ever as they are on the day of `start`, even if they repeat. */
export function frozenReproduction(field: Field, start: Point): BasicReproduction {
  const local = field.local();
  const { kind } = local.invasionTiming(start.parameters);
  const r0 = concluded(field, start, kind === "constant" ? kind : "irregular", atSteadyState(local, start));
  if (kind === "constant" || Number.isNaN(r0.value)) return r0;
  const key = kind === "periodic" ? "time-dependent/one-day" : "time-dependent";
  return { ...r0, warnings: [...r0.warnings, message(key, { day: start.day })] };
}

function atSteadyState(field: Field, start: Point): Found {
  if (field.infected.length === 0) return none(phrase("no-r0/none-infected"));
  const draining = drainingOf(field, start);
  if (draining === "undefined") return none(phrase("no-r0/drained"));
  const infectionFree = infectionFreeState(field, start);
  if (!infectionFree)
    return none(
      divisionByZero(field, start) ?? phrase(isLarge(field.model) ? "no-r0/unsettled" : "no-r0/no-steady-state"),
    );
  const linearisation = field.linearise(infectionFree);
  const obstacle = obstacleTo(field.model, [linearisation], linearisation);
  const value = obstacle ? Number.NaN : reproductionNumber(linearisation);
  return { value, infectionFree, linearisation, obstacle, drains: draining !== "none" };
}

function overCycle(field: Field, start: Point, timing: Periodic, like?: BasicReproduction): Found {
  if (field.infected.length === 0) return none(phrase("no-r0/none-infected"));
  if (isLarge(field.model)) return none(phrase("no-r0/too-large", sizeOf(field.model)));
  const calendar = calendarOf(field, start.parameters, timing);
  if (!calendar) return none(phrase("no-r0/too-intricate"));
  const own = field.infectionFreeTiming(start.parameters);
  const seasons = own.kind === "periodic" ? calendarOf(field, start.parameters, own) : undefined;
  const cycling = seasons && infectionFreeCycle(field, start, seasons, like?.cycling);
  const infectionFree = own.kind === "periodic" ? cycling : infectionFreeState(field, start);
  if (!infectionFree)
    return none(
      divisionByZero(field, start) ?? phrase(own.kind === "periodic" ? "no-r0/no-cycle" : "no-r0/no-steady-state"),
    );

  const pointOn = (day: number): Point => ({ ...start, state: cycling?.stateOn(day) ?? infectionFree.state, day });
  const samples = samplesOver(calendar, (day) => field.linearise(pointOn(day)));
  const working = { infectionFree, cycling, linearisation: meanOf(samples) };
  const obstacle = obstacleTo(field.model, samples, working.linearisation);
  if (obstacle) return { ...working, ...none(obstacle) };
  const cycle = periodicR0(field, calendar, pointOn, like?.cycle);
  return {
    ...working,
    ...(Number.isNaN(cycle.value) ? none(phrase("no-r0/too-intricate")) : { value: cycle.value, cycle }),
  };
}

function none(obstacle: Phrase): Found {
  return { value: Number.NaN, obstacle };
}

/** No search can leave a state at which a rate has no value, as where a group has nobody in it. */
function divisionByZero({ model, dynamics: { scope }, rates }: Field, start: Point): Phrase | undefined {
  const flow = model.flows[rates(start).findIndex((rate) => !Number.isFinite(rate))];
  const divisor = flow && zeroDivisorIn(model, flow.rate, valuesIn(scope, start.day, start.state, start.parameters));
  return divisor && phrase("no-r0/zero-divisor", { divisor: printExpression(divisor) });
}

/** Checks the conditions under which the next-generation matrix counts secondary cases. */
function obstacleTo(model: Model, samples: readonly Linearisation[], mean: Linearisation): Phrase | undefined {
  if (!hasReproductionNumber(model)) return phrase("no-r0/no-infections");
  if (![mean.F, mean.V].every((rows) => everyEntry(rows, Number.isFinite))) return phrase("no-r0/no-slope");
  const floor = -1e-12 * largest(mean.F.map(({ values }) => largest(values)));
  if (samples.some(({ F }) => !everyEntry(F, (entry) => !(entry < floor)))) return phrase("no-r0/negative");
  const stays = residenceSolver(mean)?.(mean.F.map(() => 1));
  return stays?.every((days) => days > 0 && days < 1e13) ? undefined : phrase("no-r0/endless");
}

function concluded(
  field: Field,
  start: Point,
  timing: Timing["kind"],
  { obstacle, drains = false, ...found }: Found,
): BasicReproduction {
  const { value, infectionFree } = found;
  const imported = infectionFree ? importedAt(field, infectionFree) : [];
  if (obstacle || !infectionFree) {
    return { ...found, timing, imported, warnings: [message("no-r0", { reason: obstacle ?? "" })] };
  }
  const names = listOf(compartmentNames(field.model, imported));
  const isLeftOut = imported.length > 0 && importedAt(field.local(), infectionFree).length === 0;
  const warnings = [
    unmarked(field, { ...infectionFree, day: start.day }, imported),
    imported.length > 0 && message(isLeftOut ? "importation/left-out" : "importation", { names }),
    infectionFree.drifts && message("no-steady-population"),
    drains && message("drained-groups"),
    value === 0 && message("zero-r0"),
  ];
  return { ...found, timing, imported, warnings: warnings.filter((warning) => warning !== false) };
}

function importedAt(field: Field, point: Point): number[] {
  const [slope, yardstick] = [field.slope(point), turnover(field, point)];
  return field.infected.filter((i) => Math.abs(slope[i]) > 1e-12 * yardstick[i]);
}

/** A compartment that is empty without infection, and yet feeds it, holds people who are infected. */
function unmarked(field: Field, point: Point, imported: readonly number[]): Warning | false {
  const entered = new Uint8Array(point.state.length);
  for (const { to } of field.ends) if (to !== undefined) entered[to] = 1;
  const empty = field.uninfected.filter((j) => point.state[j] === 0 && entered[j]);
  const fed = field.infected.filter((i) => !imported.includes(i));
  const pushes = empty.length > 0 ? field.jacobian(point, fed, empty) : [];
  const pushing = new Set(pushes.flatMap(({ at, values }) => at.filter((_, k) => values[k] > 0)));
  const feeding = empty.filter((_, column) => pushing.has(column));
  return feeding.length > 0 && message("unmarked-infected", { names: listOf(compartmentNames(field.model, feeding)) });
}
