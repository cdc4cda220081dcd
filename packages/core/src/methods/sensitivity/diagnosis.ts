import { type Phrase, phrase, say, type Value } from "@wabah/base";

/** How far an outcome's result can be trusted. */
export interface Diagnosis {
  converged: boolean;
  /** The samples that had a value, of those that were drawn. */
  used: number;
  drawn: number;
  /** Its remarks in English, which is all that an earlier release stored. */
  note: string | null;
  remarks?: Phrase[];
}

export function diagnosisOf(converged: boolean, used: number, drawn: number, ...remarks: Phrase[]): Diagnosis {
  const counts = { converged, used, drawn };
  return remarks.length > 0 ? { ...counts, note: say(inSequence(remarks)), remarks } : { ...counts, note: null };
}

/** Sentences, one after another. */
export function inSequence([first = "", ...others]: readonly Value[]): Value {
  return others.length > 0 ? phrase("remark/then", { first, second: inSequence(others) }) : first;
}

/** An outcome that spreads by less than this share of its size moves only with the solver's error. */
const NOISE = 1e-8;

export function isConstant(spread: number, size: number): boolean {
  return !(spread > NOISE * Math.abs(size));
}

/** Why no index can be given, if that is so. `least` is the fewest samples that the method can work with. */
export function obstacleOf(used: number, drawn: number, least: number, isFlat: boolean): Diagnosis | undefined {
  if (used < least) return diagnosisOf(false, used, drawn, phrase("remark/too-few"));
  return isFlat ? diagnosisOf(true, used, drawn, phrase("remark/constant")) : undefined;
}
