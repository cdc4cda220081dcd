import { range } from "@wabah/base";
import { areLevel, byMerit, type Candidate } from "../../../methods/optimise/candidate";
import { orderAt, orderCount, orderOf } from "../../../methods/optimise/orders";
import { leadersOf, MATERIAL, nextOrders, nextValues } from "../../../methods/optimise/shortlist";
import { namesOf } from "../../../model/model";
import { type Choice, type Goal, type GoalStudy, planAt } from "./goal";
import { type Found, knownRanks } from "./search";

type Point = Candidate["point"];

/** Where there are no more orders than this, all are rivals. */
const FEW_ORDERS = 24;
const MOST_RIVALS = 12;
/** The share of its range by which a rival moves one input. */
const NUDGE = 0.1;
/** The share of its range within which an input is the same. */
const SAME = 1e-5;

/** Picks each goal's best plan, and adds those that meet their conditions to the scenarios. */
export function choose(study: GoalStudy, found: readonly Found[]): Pick<GoalStudy, "choices" | "scenarios"> {
  const scenarios = [...study.scenarios];
  const lists = study.goals.map((_, index) =>
    found.flatMap(({ goal, shortlist }) => (goal === index ? [shortlist] : [])),
  );
  const ranked = lists.map((shortlists) => shortlists.flat().sort(byMerit));
  const choices = study.goals.map((goal, index): Choice => {
    const [best] = ranked[index];
    // Near a best value of 0, plans that are all but the same differ by a large share.
    const isBeside = ({ point, isMet }: Candidate): boolean =>
      isMet === best.isMet && point.every((share, i) => Math.abs(share - best.point[i]) < SAME);
    const agreeing = lists[index].filter(([own]) => areLevel(own, best, MATERIAL) || isBeside(own)).length;
    if (!best.isMet) return { best, runnersUp: [], rivals: [], agreeing };
    const runnersUp = (goal.order === undefined ? nextValues : nextOrders)(ranked[index]);
    const alike = ranked.flatMap(([{ point }], other) => (study.goals[other].order === goal.order ? [point] : []));
    const others = goal.order === undefined ? nudged(best.point) : otherOrders(study, goal, alike, ranked[index]);
    const points = new Map(
      [best.point, ...runnersUp.map(({ point }) => point), ...others].map((point) => [`${point}`, point]),
    );
    const position = scenarios.push(planAt(study, goal, best.point, unusedName(goal.name, namesOf(scenarios)))) - 1;
    const most = orderCount(goal.inputs.length) <= FEW_ORDERS && goal.order !== undefined ? FEW_ORDERS : MOST_RIVALS;
    return { best, runnersUp, rivals: [...points.values()].slice(1, most + 1), agreeing, position };
  });
  return { choices, scenarios };
}

/** Those of the study's other goals and of its scenarios, and the best with each other member first. */
function otherOrders(study: GoalStudy, goal: Goal, alike: readonly Point[], ranked: readonly Candidate[]): Point[] {
  const size = goal.inputs.length;
  if (orderCount(size) <= FEW_ORDERS) return range(orderCount(size)).map((index) => orderAt(size, index));
  const ranks = knownRanks(study, goal).filter((values) => new Set(values).size > 1);
  return [...alike, ...ranks.map(orderOf), ...leadersOf(ranked).map(({ point }) => point)];
}

function nudged(point: Point): Point[] {
  return point.flatMap((share, i) => [-NUDGE, NUDGE].map((by) => point.with(i, Math.min(1, Math.max(0, share + by)))));
}

/** A plan that was pasted in as a scenario may have the goal's name already. */
function unusedName(name: string, taken: readonly string[]): string {
  let unused = name;
  for (let count = 2; taken.includes(unused); count++) unused = `${name} (${count})`;
  return unused;
}
