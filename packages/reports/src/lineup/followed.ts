import type { ScenarioResult } from "@wabah/core/workbench";

export interface Followed {
  /** As the study's `inputs` has it, such as "[Dosis] / days". */
  column: string;
  /** The least and the most of its values. */
  span: [number, number];
}

/** The parameters that follow a column from day 0. A scenario's `values` has only the model's value for them. */
export function followedIn({ changes }: ScenarioResult): Map<string, Followed> {
  return new Map(
    changes.flatMap(({ day, set, span }) =>
      span && day === 0 ? Object.entries(set).map(([name, column]) => [name, { column, span }] as const) : [],
    ),
  );
}
