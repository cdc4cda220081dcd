import type { Warning } from "@wabah/core";
import type { ReactNode } from "react";

export function Section({
  title,
  note,
  children,
}: {
  title: string;
  note?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {note && <p className="note">{note}</p>}
      {children}
    </section>
  );
}

/** A table that scrolls sideways on a narrow screen. `head` is the cells of its header row. */
export function Table({ head, children }: { head: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="scroll">
      <table>
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

/** Header cells. A title that ends in ">" heads a column of numbers. */
export function Columns({ titles }: { titles: readonly string[] }): ReactNode {
  return titles.map((title) => (
    <th key={title} scope="col" className={title.endsWith(">") ? "number" : undefined}>
      {title.replace(/>$/, "")}
    </th>
  ));
}

export function Warnings({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <ul className="warnings" aria-label="Warnings">
      {warnings.map(({ message }) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  );
}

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
