import { range, spansOf } from "@wabah/base";
import { beats } from "../../../methods/optimise/candidate";
import type { PartsOf, Work } from "../../spine/work";
import { workshopFor } from "../../spine/workshop";
import { type GoalStudy, noiseOf, planAt } from "../optimise/goal";
import type { GoalSummary, Standing } from "../optimise/result";
import { optimaOf } from "../optimise/stage";
import { judgingOf } from "../optimise/verdicts";
import type { VariedStudy } from "../vary/inputs";
import { drawTrial, solveDraws } from "./draws";

type Contested = VariedStudy & GoalStudy;

/** Counts of the draws in one chunk. */
type Tally = Omit<Standing, "rivals"> & { goal: number };

/** These settle a share to within three points in a hundred. */
const MOST_DRAWS = 1024;
const DRAWS_PER_CHUNK = 64;
const USUAL_RIVALS = 12;
const CLOSE = 0.01;

function drawCount({ uncertainty }: Contested): number {
  return Math.min(uncertainty, MOST_DRAWS);
}

/** Solves each best plan and its rivals in the same draws. */
export const contestWork: Work<Contested, Tally> = {
  name: "contests",
  solves: (study) => study.goals.length * drawCount(study) * (USUAL_RIVALS + 1),
  spans: (study) =>
    range(study.goals.length)
      .filter((goal) => study.choices?.[goal].best.isMet ?? true)
      .flatMap((goal) => spansOf(drawCount(study), DRAWS_PER_CHUNK, goal * MOST_DRAWS)),
  compute({ study, kept }, [from, to]) {
    const index = Math.floor(from / MOST_DRAWS);
    const { contest, verdictsIn } = kept(`contest ${index}`, () => {
      const [goal, choice] = [study.goals[index], study.choices?.[index]];
      const { protocol, verdictsIn } = judgingOf({ ...study.protocol, ...goal.tolerances }, goal);
      const points = choice ? [choice.best.point, ...choice.rivals] : [];
      const [baseline] = study.scenarios;
      const plans = points.map((point, at) => planAt(study, goal, point, `${baseline.name} ${at}`));
      return { contest: workshopFor({ ...study, protocol, scenarios: [baseline, ...plans] }), verdictsIn };
    });
    const first = from % MOST_DRAWS;
    const [own, ...rivals] = range(contest.study.scenarios.length - 1).map((at) =>
      verdictsIn(solveDraws(contest, at + 1, first, first + to - from).outcomes),
    );
    // A draw in which no plan has a value says nothing of any.
    const draws = range(to - from).filter((draw) => [own, ...rivals].some((plan) => plan[draw].loss < Infinity));
    const held = draws.filter((draw) => own[draw].isMet);
    const unbeaten = (share: number): number =>
      held.filter((draw) => !rivals.some((rival) => beats(rival[draw], own[draw], share))).length;
    return {
      goal: index,
      draws: draws.length,
      holds: held.length,
      wins: unbeaten(noiseOf(study.goals[index])),
      close: unbeaten(CLOSE),
    };
  },
  trial: drawTrial,
};

/** The optima, each with its standing. Nothing where there was no contest. */
export function withStandings({ choices = [] }: Contested, parts: PartsOf<Contested>): GoalSummary {
  if (parts(contestWork).length === 0) return {};
  const optima = optimaOf(parts).map((optimum, index) => {
    const tallies = parts(contestWork).filter(({ goal }) => goal === index);
    const total = (key: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[key], 0);
    const draws = total("draws");
    if (draws === 0) return optimum;
    const [wins, close, holds] = (["wins", "close", "holds"] as const).map((key) => total(key) / draws);
    return { ...optimum, standing: { draws, rivals: choices[index].rivals.length, wins, close, holds } };
  });
  return { optima };
}
