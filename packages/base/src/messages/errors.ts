import { ENGLISH, type Locale } from "../locale/locale";
import { type Message, type PhraseKey, type ProblemKey, phraseOf, type Values, type ValuesFor } from "./phrase";
import { textsOf, worded } from "./say";

/** Something that the reader of a result should know. The result still stands. */
export type Warning = Message;

/** The keys that lead to a value in a model, a study or a set of options. */
export type Path = readonly (string | number)[];

export interface Position {
  line: number;
  column: number;
}

/** What is wrong with the input. Its `message` is the cause, as a phrase with no full stop. */
export interface Complaint extends Message {
  /** What to do about it, as a sentence. */
  remedy: string;
}

/** One fault in the input, and where it is. */
export interface Problem extends Complaint, Partial<Position> {
  file?: string;
  path?: Path;
  /** For a table, the option that would settle it, and by column the values to choose from. */
  option?: string;
  choices?: Record<string, string[]>;
}

export interface Failure extends Message {
  day?: number;
  flow?: string;
}

/** A warning, or the cause of a failure. */
export function message<Key extends PhraseKey>(key: Key, ...[values]: ValuesFor<Key>): Message {
  return inEnglish(key, values);
}

export function complaint<Key extends ProblemKey>(key: Key, ...[values]: ValuesFor<Key>): Complaint {
  return inEnglish(key, values) as Complaint;
}

/** A message that says where or when another holds. It keeps the other's code, on which programs rely. */
export function about<Key extends PhraseKey>({ code }: Message, key: Key, ...values: ValuesFor<Key>): Message {
  return { ...message(key, ...values), code };
}

/** What a problem says, without its place. */
export function complaintOf({ code, message, remedy, key, values }: Problem): Complaint {
  return { code, message, remedy, key, values };
}

function inEnglish(key: string, values: Values | undefined): Message {
  const phrase = phraseOf(key, values);
  const [text, remedy] = textsOf(key, phrase.values) ?? [key];
  return { code: key.split("/")[0], message: text, ...(remedy === undefined ? {} : { remedy }), ...phrase };
}

export function formatProblem(problem: Problem, locale: Locale = ENGLISH): string {
  const { message: cause, remedy } = worded(problem, locale);
  return `${placeOf(problem)}  ${cause}. ${remedy}`.trimStart();
}

export function placeOf({ file, line, column, path = [] }: Problem): string {
  return (line === undefined ? [file, path.join(".")] : [file, line, column]).filter(Boolean).join(":");
}

/** The input was wrong, and nothing was computed. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => formatProblem(problem)).join("\n"));
    this.problems = problems;
  }
}

/** The error for one complaint that has no place in a file. */
export function refusal<Key extends ProblemKey>(key: Key, ...values: ValuesFor<Key>): InputError {
  return new InputError(complaint(key, ...values));
}

/** The input was well formed, but its solution could not be computed. */
export class ComputationError extends Error {
  override readonly name = "ComputationError";

  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** Nothing where the computation fails, for a caller that can do without it or knows that another will say why. */
export function unlessItFails<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ComputationError) return undefined;
    throw error;
  }
}

export function formatError(error: InputError | ComputationError, locale: Locale): string {
  if (error instanceof ComputationError) return worded(error.failure, locale).message;
  return error.problems.map((problem) => formatProblem(problem, locale)).join("\n");
}

export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}
