import { about, ComputationError, range } from "@wabah/base";
import { checkedScheme } from "../../../chance/check";
import { chanceSolvers, type Request, type Runs } from "../../../chance/runs";
import { namesOf } from "../../../model/model";
import { assign } from "../../../model/settings";
import { comparisonOf } from "../../../simulation/baseline";
import { buildProgram } from "../../../simulation/program";
import type { Workshop } from "../../spine/workshop";
import { outcomesWithMembers } from "../members/stage";
import { gridSize, variantAt } from "../scenarios/variants";
import { drawnRows } from "../uncertainty/draws";
import type { ChanceStudy } from "./plan";
import { ratiosOf } from "./ratios";

type Asked = Pick<Request, "first" | "count" | "points" | "series">;

/**
 * Returns a function that plays the same runs of any variant. Run `n` has the same stream in them all and, with
 * `uncertainty`, the same draw. Each of its runs has `outcomesWithMembers`, the terms of ratios, and then any that
 * others read.
 */
export function variantPlayer(
  workshop: Workshop<ChanceStudy>,
  asked: Asked,
): (index: number, record?: Request["record"]) => Runs {
  const { study, kept } = workshop;
  const { whole, comparison } = kept(variantPlayer, () => {
    const protocol = { ...study.protocol, outcomes: [...outcomesWithMembers(study), ...ratiosOf(study).terms] };
    return { whole: protocol, comparison: comparisonOf(protocol) };
  });
  const baselines = new Map<number, Runs>();

  const play = (index: number, record?: Request["record"]): Runs => {
    const { scenario, point, name } = variantAt(study, index);
    const isBaseline = index < gridSize(study);
    const known = isBaseline && !record && baselines.get(index);
    if (known) return known;
    let { inputs, rows } = inputsFor(workshop, point, asked);
    if (comparison && !isBaseline) {
      const [given, width, each] = [
        play(index % gridSize(study)).outcomes,
        inputs.length,
        comparison.giving.outcomes.length,
      ];
      rows = range(asked.count).flatMap((run) => [
        ...rows.slice(run * width, (run + 1) * width),
        ...comparison.inputsFrom(given.subarray(run * each, (run + 1) * each)),
      ]);
      inputs = [...inputs, ...comparison.inputs];
    }
    try {
      const solve = kept(`by chance ${scenario.name}`, () => {
        const { settings, stochastic } = study;
        const { changes, assignments } = scenario;
        const protocol = (isBaseline ? comparison?.giving : comparison?.taking) ?? whole;
        // The study was checked with the values from before its fit.
        const scheme = checkedScheme(protocol.model, assign(protocol.model, settings, assignments), changes);
        if ("code" in scheme) throw new ComputationError(about(scheme, "about/fault", { fault: scheme }));
        return chanceSolvers(
          buildProgram(protocol, changes),
          scheme,
          stochastic.method,
        )({ settings, inputs, assignments });
      });
      const runs = solve({ ...asked, seed: study.seed, rows: Float64Array.from(rows), record });
      if (isBaseline) baselines.set(index, runs);
      return runs;
    } catch (error) {
      if (!(error instanceof ComputationError)) throw error;
      const { failure } = error;
      throw new ComputationError({ ...failure, ...about(failure, "about/scenario", { name, failure }) });
    }
  };
  return play;
}

/** The runs take the draws in turn, and begin again once they have had them all. */
function inputsFor(
  workshop: Workshop<ChanceStudy>,
  point: readonly number[],
  { first, count }: Asked,
): { inputs: string[]; rows: number[] } {
  const { sweep, uncertainty: draws } = workshop.study;
  if (draws === 0) return { inputs: namesOf(sweep), rows: range(count).flatMap(() => point) };
  const pieces: ReturnType<typeof drawnRows>[] = [];
  for (let run = first; run < first + count; ) {
    const [from, length] = [run % draws, Math.min(draws - (run % draws), first + count - run)];
    pieces.push(drawnRows(workshop, point, from, from + length));
    run += length;
  }
  return { inputs: pieces[0].inputs, rows: pieces.flatMap(({ rows }) => [...rows]) };
}
