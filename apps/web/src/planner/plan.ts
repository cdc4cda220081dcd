import type { StudySpec } from "@wabah/core";
import type { OutcomeDescription, Ranking, SeriesDescription } from "@wabah/core/workbench";
import * as z from "zod";

/** What the planner's page needs to know of a model and one of its rankings. */
export interface Plannable {
  name: string;
  title?: string;
  description?: string;
  text: string;
  days: number;
  ranking: Ranking;
  /** The model's own. */
  ranks: number[];
  /** The values that make up the supply, one for each member where it has groups. */
  supplies: { name: string; label?: string; unit?: string; value: number }[];
  outcomes: OutcomeDescription[];
  series: SeriesDescription[];
  focus: string;
}

const planSchema = z.object({
  /** Members by their position in the group, from the first to be served. */
  order: z.array(z.int()),
  /** The places whose member is served together with the one before. */
  joined: z.array(z.int()),
  supply: z.record(z.string(), z.number()),
  series: z.string(),
});

export type Plan = z.output<typeof planSchema>;
export type Queue = Pick<Plan, "order" | "joined">;

/** From the page's address if that holds a plan for this ranking, and else the model's own. */
export function planOf({ ranks, focus, supplies, series }: Plannable, saved: string | undefined): Plan {
  try {
    const plan = planSchema.parse(JSON.parse(saved ?? ""));
    const isWhole = plan.order.length === ranks.length && ranks.every((_, member) => plan.order.includes(member));
    const isKnown = (key: string, among: readonly { name: string }[]): boolean =>
      among.some(({ name }) => name === key);
    if (isWhole && isKnown(plan.series, series) && Object.keys(plan.supply).every((key) => isKnown(key, supplies)))
      return plan;
  } catch {
    // The address has no plan.
  }
  // With all in one rank, moving a member would change nothing.
  return { ...queueOf(new Set(ranks).size > 1 ? ranks : [...ranks.keys()]), supply: {}, series: focus };
}

export function queueOf(ranks: readonly number[]): Queue {
  const order = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
  return { order, joined: [...order.keys()].filter((place) => ranks[order[place]] === ranks[order[place - 1]]) };
}

/** Each member's rank, from 1. */
export function ranksOf({ order, joined }: Queue): number[] {
  const ranks = order.map(() => 0);
  let rank = 0;
  for (const [place, member] of order.entries()) ranks[member] = place > 0 && joined.includes(place) ? rank : ++rank;
  return ranks;
}

/** The member leaves its rank for one of its own, and the others keep theirs. */
export function moved(queue: Queue, from: number, to: number): Queue {
  const ranks = ranksOf(queue);
  const { order } = queue;
  return queueOf(ranks.with(order[from], ranks[order[to]] + Math.sign(to - from) / 2));
}

/** No doses, where the supply can be stopped; then no order; and last the planner's own. */
export function scenariosOf(
  { ranking, supplies }: Plannable,
  plan: Plan,
  names: Record<"none" | "shared" | "own", string>,
): { name: string; set: Record<string, number | number[]> }[] {
  const none = { name: names.none, set: Object.fromEntries(ranking.supply.map((name) => [name, 0])) };
  return [
    ...(supplies.length > 0 ? [none] : []),
    { name: names.shared, set: { ...plan.supply, [ranking.name]: 1 } },
    { name: names.own, set: { ...plan.supply, [ranking.name]: ranksOf(plan) } },
  ];
}

/** The planner is waiting for it. */
const QUICK_SEARCH = { starts: 4, rtol: 1e-6 };

/** With a goal, the best order for the same supply is searched for too. */
export function studyOf(
  { name, ranking }: Plannable,
  scenarios: ReturnType<typeof scenariosOf>,
  title: string,
  goal?: { name: string; minimise: string },
): StudySpec {
  const scenario = scenarios[scenarios.length - 1].name;
  const optimise = goal && [{ ...goal, order: ranking.name, scenario, ...QUICK_SEARCH }];
  return { name: `${name}-order`, title, model: name, scenarios, optimise };
}
