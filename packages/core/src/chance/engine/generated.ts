import { schedule } from "../../language/graph/graph";
import { buildLoop, Doubles, Ending, type LoopTask, outputsOf, Words } from "../loop/loop";
import { isLatePoint, isTimed } from "../network/ledger";
import { waiting } from "../random/stream";
import { MOST_WASTED, type Stretch } from "./exact";
import type { Forcing } from "./forcing";
import { ifHeeded, type Plant } from "./run";

/** A loop with more operations than this takes longer to compile than it saves. */
const MOST_OPERATIONS = 3000;

/**
 * Runs the loop that is generated for this model. It draws just as the `general` one does, and leaves to that whatever
 * is amiss. Nothing for a model that is large, or where a gauge or a trigger reads the time or Rt.
 */
export function generatedStretch(
  plant: Plant,
  general: Stretch,
  isLeaping: boolean,
  forcing?: Forcing,
): Stretch | undefined {
  const { program, channels, units, ledger, heededDue: due } = plant;
  const rates = channels.map(({ bare }, index) => (isLeaping ? ifHeeded(program.graph, bare, index) : bare));
  const { gauges, measures } = ledger;
  const held = gauges.filter(({ kind, node }) => kind !== "point" && node !== program.graph.zero);
  const task: LoopTask = {
    size: units.length,
    channels,
    rates,
    ceiling: forcing?.ceiling,
    due,
    gauges,
    held,
    mostWasted: MOST_WASTED,
  };
  const nodes = schedule(outputsOf(task));
  if (channels.length === 0 || nodes.length + 4 * channels.length > MOST_OPERATIONS) return undefined;
  if (isTimed(due) || held.some(({ node }) => isTimed(node)) || plant.readsRt(nodes) || measures.some(isLatePoint))
    return undefined;

  const { run: enter, doubles, words, given } = buildLoop(task);
  const readGiven = plant.probeOf(given);
  const cellsAt = Doubles.state + 2 * units.length;
  const give = (values: Float64Array, at: number): void => {
    for (let i = 0; i < values.length; i++) doubles[at + 2 * i] = values[i];
  };
  const take = (values: Float64Array, at: number): void => {
    for (let i = 0; i < values.length; i++) values[i] = doubles[at + 2 * i];
  };

  return (run, horizon) => {
    const { state, cells, stream } = run;
    doubles[Doubles.t] = run.t;
    doubles[Doubles.wait] = run.wait;
    doubles[Doubles.stop] = horizon;
    give(state, Doubles.state);
    give(cells, cellsAt);
    give(readGiven(run, run.t), cellsAt + 2 * cells.length);
    for (let i = 0; i < stream.length; i++) words[i] = stream[i];
    words[Words.budget] = run.budget;
    words[Words.wasted] = 0;

    for (enter(); words[Words.ending] === Ending.missed; enter())
      doubles[Doubles.wait] = waiting(words, words[Words.latest]);

    run.t = doubles[Doubles.t];
    run.wait = doubles[Doubles.wait];
    take(state, Doubles.state);
    take(cells, cellsAt);
    for (let i = 0; i < stream.length; i++) stream[i] = words[i];
    run.budget = words[Words.budget];
    const ending = words[Words.ending];
    return ending === Ending.arrived ? "arrived" : ending === Ending.loose ? "loose" : general(run, horizon);
  };
}
