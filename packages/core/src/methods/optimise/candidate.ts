/** What a solve says of one plan. */
export interface Verdict {
  /** Lower is better. It is infinite where there is no value. */
  loss: number;
  /** Whether the plan has a value and meets the condition. */
  isMet: boolean;
  /** One for each part of the condition, which holds where this is below 0. */
  margins: readonly number[];
}

/** A plan is a point: members in their order, or each input's share of its range. */
export interface Candidate extends Verdict {
  point: readonly number[];
}

export type Judge = (points: readonly (readonly number[])[]) => Verdict[];

/** Judges each point once, and keeps them all. */
export interface Ledger {
  judge(points: readonly (readonly number[])[]): Candidate[];
  /** From the best. */
  ranked(): Candidate[];
}

export function ledgerOf(judge: Judge): Ledger {
  const known = new Map<string, Candidate>();
  return {
    judge(points) {
      const fresh = [...new Map(points.map((point) => [`${point}`, point]))].filter(([key]) => !known.has(key));
      const verdicts = fresh.length > 0 ? judge(fresh.map(([, point]) => point)) : [];
      for (const [at, [key, point]] of fresh.entries()) known.set(key, { ...verdicts[at], point });
      return points.map((point) => known.get(`${point}`) as Candidate);
    },
    ranked: () => [...known.values()].sort(byMerit),
  };
}

/** Plans that meet the condition come first, by their loss, and then the others by how far they fall short. */
export function byMerit(a: Verdict, b: Verdict): number {
  return Number(b.isMet) - Number(a.isMet) || scoreOf(a) - scoreOf(b) || 0;
}

export function bestOf<T extends Verdict>(verdicts: readonly T[]): T {
  return verdicts.reduce((best, other) => (byMerit(other, best) < 0 ? other : best));
}

/** Whether they differ by no more than a share. */
export function areLevel(a: Verdict, b: Verdict, share: number): boolean {
  const [first, second] = [scoreOf(a), scoreOf(b)];
  const isClose = first === second || Math.abs(first - second) <= share * Math.min(Math.abs(first), Math.abs(second));
  return a.isMet === b.isMet && isClose;
}

/** Whether `a` is better by more than `noise`, the share that the solver's own error may come to. */
export function beats(a: Verdict, b: Verdict, noise: number): boolean {
  return byMerit(a, b) < 0 && !areLevel(a, b, noise);
}

/** Of those that are level with one another, the first. `ranked` runs from the best. */
export function thinned<T extends Verdict>(ranked: readonly T[], share: number): T[] {
  const kept: T[] = [];
  for (const one of ranked) if (kept.length === 0 || !areLevel(one, kept[kept.length - 1], share)) kept.push(one);
  return kept;
}

function scoreOf({ loss, isMet, margins }: Verdict): number {
  if (isMet || loss === Infinity) return loss;
  const shortfall = margins.reduce((total, margin) => total + Math.max(0, margin), 0);
  return Number.isNaN(shortfall) ? Number.MAX_VALUE : shortfall;
}
