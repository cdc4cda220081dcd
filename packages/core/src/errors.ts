/** Something that the reader of a result should know. The result still stands. */
export interface Warning {
  code: string;
  message: string;
}

/** The keys that lead to a value in a model, a study or a set of options. */
export type Path = readonly (string | number)[];

export interface Position {
  line: number;
  column: number;
}

/** One fault in the input. */
export interface Problem extends Partial<Position> {
  code: string;
  /** The cause, as a phrase with no full stop. */
  message: string;
  /** What to do about it, as a sentence. */
  remedy: string;
  file?: string;
  path?: Path;
  /** For a table, the option that would settle it, and by column the values to choose from. */
  option?: string;
  choices?: Record<string, string[]>;
}

export function formatProblem({ file, line, column, path = [], message, remedy }: Problem): string {
  const place = line === undefined ? [file, path.join(".")] : [file, line, column];
  return `${place.filter(Boolean).join(":")}  ${message}. ${remedy}`.trimStart();
}

/** The input was wrong, and nothing was computed. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(formatProblem).join("\n"));
    this.problems = problems;
  }
}

export interface Failure {
  code: string;
  message: string;
  day?: number;
  flow?: string;
}

/** The input was well formed, but its solution could not be computed. */
export class ComputationError extends Error {
  override readonly name = "ComputationError";

  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}
