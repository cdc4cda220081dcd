import type { ReactNode } from "react";

export function Facts({
  facts,
  wide,
}: {
  wide?: boolean;
  facts: readonly (readonly [term: string, value: ReactNode])[];
}): ReactNode {
  return (
    <dl className={wide ? "facts wide" : "facts"}>
      {facts
        .filter(([, value]) => value !== null && value !== undefined && value !== false)
        .map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
