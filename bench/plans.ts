import { range, uniformStream } from "../packages/base/src";
import {
  bundledModel,
  bundledStudy,
  defineModel,
  defineStudy,
  type Model,
  type Optimum,
  runStudy,
} from "../packages/core/src";
import { planStudy } from "../packages/core/src/study/rounds";
import { chunkComputer } from "../packages/core/src/study/run";
import { cpuTimed, fastestInTurn, report, times } from "./measure";

const MEMBERS = 7;
const PROBLEMS = 5;

/** An epidemic in groups of random sizes, contacts and risks, with doses for all in 50 to 150 days. */
function randomModel(seed: number): Model {
  const random = uniformStream(seed);
  const list = (draw: () => number): number[] => range(MEMBERS).map(draw);
  const people = list(() => 1e6 * (0.2 + random()));
  const contacts = people.map((_, row) => people.map((_, column) => (row === column ? 8 : 2) * random()));
  return defineModel({
    name: "random",
    days: 200,
    groups: { age: range(MEMBERS).map((member) => `g${member}`) },
    compartments: { S: { by: "age", initial: "N" }, I: { by: "age", initial: 100, infected: true } },
    parameters: {
      N: { by: "age", value: people },
      contacts: { by: ["age", "age"], value: contacts },
      risk: { by: "age", value: list(() => 0.001 * 30 ** random()) },
      rank: { by: "age", value: 1 },
      beta: 0.025 + 0.02 * random(),
      supply: people.reduce((a, b) => a + b) / (50 + 100 * random()),
    },
    flows: [
      { from: "S", to: "I", rate: "beta * mix(contacts, I / N) * S" },
      { from: "S", rate: "allocate(supply, S / 7, rank)" },
      { from: "I", rate: "I / 5" },
    ],
    outcomes: { deaths: "total(sum(risk * I)) / 5" },
  });
}

/** Four scenarios in 20,000 draws on one thread, with an outcome that reads the baseline and with one that does not. */
export function pairedDraws(): void {
  const model = bundledModel("staged-vaccination");
  const scenarios = [1, 2, 5, 10].map((factor) => ({ name: `${factor}`, set: { gamma1: `${factor} * gamma1` } }));
  const vary = { beta: { uniform: [0.4, 0.6] as [number, number] } };
  const secondsWith = (averted: string) => (): number => {
    const uncertainty = { samples: 20_000 };
    const study = defineStudy({ name: "bench", model, scenarios, vary, uncertainty, outcomes: { averted } });
    const draws = planStudy(study).filter(({ stage }) => stage === "uncertainty");
    return cpuTimed(() => draws.map(chunkComputer(study))).seconds;
  };
  const [plain, paired] = fastestInTurn(2, [secondsWith("0 - deaths"), secondsWith("baseline(deaths) - deaths")]);
  report("A batch that reads the baseline, against one that does not", `${times(paired / plain)} as long`);
}

/** The bundled study of 16 age groups, and the search against trying every order where that can be done. */
export function bestOrders(): void {
  const { seconds, values } = cpuTimed(() => runStudy(bundledStudy("who-first")));
  const tried = (values.summary.optima ?? []).reduce((total, optimum) => total + optimum.tried, 0);
  report("who-first: 16 age groups, two best orders", `${seconds.toFixed(1)} s, ${tried} orders`);

  const pairs = range(PROBLEMS).map((seed) => {
    const optimise = (["exhaustive", "search"] as const).map((method) => ({
      name: method,
      minimise: "deaths",
      order: "rank",
      method,
    }));
    const study = defineStudy({ name: "bench", model: randomModel(seed), rtol: 1e-7, atol: 1e-3, optimise });
    return runStudy(study).summary.optima as Optimum[];
  });
  const gaps = pairs.map(([every, search]) => (search.value as number) / (every.value as number) - 1);
  const solves = pairs.reduce((total, [, search]) => total + search.tried, 0) / PROBLEMS;
  report(
    `A search against all 5,040 orders, in ${PROBLEMS} random epidemics`,
    `at worst ${(100 * Math.max(...gaps)).toFixed(4)}% more deaths, with ${Math.round(solves)} solves`,
  );
}
