import { message, range, reach, type Warning } from "@wabah/base";
import { NUMBERS } from "../language/expression/primitives";
import { collapsed } from "../model/collapsed";
import { dynamicsOf, flowEnds } from "../model/dynamics";
import type { Model } from "../model/model";
import { valuesOf } from "../model/values";

/**
 * The compartments that look infected, for a person to confirm. A transmission is a flow that other compartments drive
 * and that stops without them. Those are infectious, and so is infected whatever lies between a transmission and them.
 */
export function suggestInfected(whole: Model): string[] {
  const model = collapsed(whole);
  const { parameters, initial } = valuesOf(model);
  const ends = flowEnds(model);
  const indices = range(initial.length);
  // Everyone is present, but the state stays near its start, where totals such as N are what the model expects.
  const trace = 1e-4 * Math.max(...initial, 1e-12);
  const state = Array.from(initial, (value) => value + trace);
  const ratesAt = (states: readonly number[]): number[] => dynamicsOf(model, NUMBERS, 0, states, [...parameters]).rates;
  const usual = ratesAt(state);
  const raised = indices.map((index) => ratesAt(state.with(index, 1.01 * state[index])));

  const driven = ends.flatMap(({ from, to }, flow) => {
    const drivers = indices.filter((index) => index !== from && raised[index][flow] > usual[flow] * (1 + 1e-9));
    if (from === undefined || to === undefined || drivers.length === 0) return [];
    // A constant total may drive it too, and is no more infected than any other compartment that nothing enters.
    const infectious = drivers.filter((index) => ends.some((other) => other.to === index));
    const without = ratesAt(state.map((value, index) => (infectious.includes(index) ? 0 : value)))[flow];
    return Math.abs(without) < 0.5 * usual[flow] ? [{ flow, from, to, infectious }] : [];
  });

  // Tracing also moves people at a rate that others drive, but they were infected before.
  const isInfectious = (index: number | undefined): boolean =>
    driven.some(({ infectious }) => infectious.includes(index as number));
  const isSpontaneous = (flow: number): boolean => !driven.some((other) => other.flow === flow);
  const transmissions = driven.filter(
    ({ from }) =>
      !isInfectious(from) &&
      !ends.some(
        (move, flow) =>
          move.from === from && isInfectious(move.to) && isSpontaneous(flow) && driven.some(({ to }) => to === from),
      ),
  );
  const susceptible = new Set(transmissions.map(({ from }) => from));
  const moves = ends.filter((_, flow) => !transmissions.some((transmission) => transmission.flow === flow));
  const reached = (starts: number[], near: "from" | "to", far: "from" | "to"): Set<number> =>
    reach(starts, (index) =>
      moves.flatMap(({ [near]: here, [far]: there }) =>
        here === index && there !== undefined && !susceptible.has(there) ? there : [],
      ),
    );
  const after = reached(
    transmissions.map(({ to }) => to),
    "from",
    "to",
  );
  const before = reached(
    transmissions.flatMap(({ infectious }) => infectious),
    "to",
    "from",
  );
  return model.compartments.filter((_, index) => after.has(index) && before.has(index)).map(({ name }) => name);
}

/** For a model that marks no compartment as infected and yet looks like an epidemic, which ones to mark. */
export function markingAdvice(model: Model): Warning[] {
  const names = model.compartments.some(({ infected }) => infected) ? [] : suggestInfected(model);
  return names.length > 0 ? [message("suggested-infected", { names: names.join() })] : [];
}
