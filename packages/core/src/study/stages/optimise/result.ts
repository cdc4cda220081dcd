/** Values for some parameters, and what comes of them. */
export interface Plan {
  /** As a scenario's `set` takes it. */
  set: Record<string, number | number[]>;
  outcomes: Record<string, number | null>;
  /** Of what was to be minimised or maximised. */
  value: number | null;
  /** The members of a ranking, from the first. */
  order?: string[];
}

/** How the best plan fares in the draws of `uncertainty`. Each share is of `draws`. */
export interface Standing {
  draws: number;
  /** The number of other plans that were solved in each. */
  rivals: number;
  /** The share in which it meets the condition and none of those that also do is better. */
  wins: number;
  /** The same, for better by more than 1%. */
  close: number;
  /** The share in which it meets the condition. */
  holds: number;
}

/** The answer to one entry of `optimise`. Where no plan meets the condition, `set`, `outcomes` and `value` are `null`. */
export interface Optimum extends Pick<Plan, "value" | "order"> {
  name: string;
  set: Plan["set"] | null;
  outcomes: Plan["outcomes"] | null;
  aim: "minimise" | "maximise";
  objective: string;
  keeping?: string;
  /** The scenario that it builds on. */
  from?: string;
  /** The parameter whose members were put in order, or else the range of each input. */
  ranking?: string;
  within?: Record<string, readonly [low: number, high: number]>;
  method: "exhaustive" | "search";
  /** The number of solves. */
  tried: number;
  /** How many searches there were, and how many came within 0.1% of the best. */
  starts?: { count: number; agreeing: number };
  /** The scenario of the result that has its curves and intervals. */
  scenario?: string;
  /** The last members, whose order makes no difference, or the inputs whose values make none. */
  ties: string[];
  runnersUp: Plan[];
  /** The plan that came nearest to a condition that none meets. */
  nearest?: Plan;
  standing?: Standing;
}

export interface GoalSummary {
  optima?: Optimum[];
}
