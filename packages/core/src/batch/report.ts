import { about, type Message, message, type Phrase, phrase, type Warning } from "@wabah/base";

export interface Example {
  kind: "failed" | "missing" | "negative";
  parameters: Record<string, number>;
  /** In English. */
  cause: string;
  /** The cause, for any language. A run that an earlier release stored has none. */
  reason?: Message;
}

/** What went wrong among the samples of a batch. */
export interface SampleReport {
  solves: number;
  /** Samples that could not be solved, and so have no outcomes. */
  failed: number;
  /** For each outcome, how many of the others gave it no value. */
  missing: Record<string, number>;
  /** Samples in which a compartment went below zero. */
  negative: number;
  /** The first few of each kind. */
  examples: Example[];
  warnings: Warning[];
}

const EXAMPLES_OF_A_KIND = 10;

export function emptyReport(solves = 0): SampleReport {
  return { solves, failed: 0, missing: {}, negative: 0, examples: [], warnings: [] };
}

/** `describe` is called only while there is room for another of the kind. */
export function addExample(
  { examples }: SampleReport,
  kind: Example["kind"],
  describe: () => [parameters: Example["parameters"], reason: Message],
): void {
  if (examples.filter((other) => other.kind === kind).length >= EXAMPLES_OF_A_KIND) return;
  const [parameters, reason] = describe();
  examples.push({ kind, parameters, cause: reason.message, reason });
}

export function mergeReports(reports: readonly SampleReport[]): SampleReport {
  const total = (count: (report: SampleReport) => number): number =>
    reports.reduce((sum, report) => sum + count(report), 0);
  const missing = new Map<string, number>();
  for (const [name, count] of reports.flatMap((report) => Object.entries(report.missing)))
    missing.set(name, (missing.get(name) ?? 0) + count);
  const examples = reports.flatMap((report) => report.examples);
  return {
    solves: total(({ solves }) => solves),
    failed: total(({ failed }) => failed),
    missing: Object.fromEntries(missing),
    negative: total(({ negative }) => negative),
    examples: ["failed", "missing", "negative"].flatMap((kind) =>
      examples.filter((example) => example.kind === kind).slice(0, EXAMPLES_OF_A_KIND),
    ),
    warnings: [
      ...new Map(reports.flatMap(({ warnings }) => warnings).map((warning) => [warning.code, warning])).values(),
    ],
  };
}

export function reportWarnings(
  stage: string,
  { solves, failed, missing, negative, examples, warnings }: SampleReport,
): Warning[] {
  const isStage = stage === "sweep" || stage === "targets" || stage === "uncertainty" || stage === "stochastic";
  const samples = isStage ? phrase(`samples/${stage}`) : phrase("samples/method", { method: stage });
  const example = (kind: Example["kind"]): Phrase => {
    const { parameters = {}, cause = "", reason } = examples.find((candidate) => candidate.kind === kind) ?? {};
    const values = Object.entries(parameters).map(([name, value]) => phrase("sample/value", { name, value }));
    return phrase(cause.endsWith(".") ? "sample/example-sentence" : "sample/example", {
      values,
      cause: reason ?? cause,
    });
  };
  const absentIn = (key: "sample/absent" | "sample/always-absent", holds: (count: number) => boolean): Phrase[] =>
    Object.entries(missing).flatMap(([name, count]) =>
      holds(count) ? phrase(key, { name, count, solves, samples }) : [],
    );
  const solved = solves - failed;
  const partly = absentIn("sample/absent", (count) => count < solved);
  const absent = [...absentIn("sample/always-absent", (count) => count >= solved), ...partly];
  return [
    failed > 0 &&
      message(solved > 0 ? "failed-samples" : "failed-samples/all", {
        count: failed,
        solves,
        samples,
        example: example("failed"),
      }),
    absent.length > 0 &&
      message(partly.length > 0 ? "null-samples" : "null-samples/all", {
        absent: absent.reduce((earlier, next) => phrase("sample/also-absent", { earlier, next })),
        example: example("missing"),
      }),
    negative > 0 && message("negative/samples", { count: negative, solves, samples, example: example("negative") }),
    ...warnings.map((warning) => about(warning, "in-some-samples", { samples, warning })),
  ].filter((warning) => warning !== false);
}
