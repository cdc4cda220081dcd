import { complaint, complaintOf, type Failure, failureOf, groupBy, InputError } from "@wabah/base";

/** The cause alone. Where the study says a thing is no help, since the same line serves the other places well. */
export function placeFailure(error: unknown): Failure {
  if (!(error instanceof InputError)) return failureOf(error);
  const problems = error.problems.map((problem) => {
    const { file, line, column, path, ...fault } = problem;
    return path ? fault : problem;
  });
  return { ...failureOf(new InputError(...problems)), code: problems[0].code };
}

/** When no place is sound: the fault that they share, which is the study's or the file's, or else one place's own. */
export function sharedFault(faults: readonly { name: string; error: InputError }[]): InputError {
  const [commonest] = [...groupBy(faults, ({ error }) => error.message).values()].sort((a, b) => b.length - a.length);
  const [{ name, error }] = commonest;
  if (commonest.length > 1 || faults.length === 1) return error;
  return new InputError(
    ...error.problems.map((problem) => ({
      ...problem,
      ...complaint("no-place/sound", { name, fault: complaintOf(problem) }),
      code: problem.code,
    })),
  );
}
