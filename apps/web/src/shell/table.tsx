import type { ReactNode } from "react";
import { FittedTable } from "./fitted-table";

/** `titles` head columns of text, `numbers` those of figures after them, and `after` any text after those. */
export function Table({
  titles,
  numbers = [],
  after = [],
  children,
}: {
  titles: ReactNode[];
  numbers?: ReactNode[];
  after?: ReactNode[];
  children: ReactNode;
}): ReactNode {
  const columns = [titles, numbers, after].flatMap((group) =>
    group.map((title) => ({ title, className: group === numbers ? "number" : undefined })),
  );
  return (
    <FittedTable>
      <thead>
        <tr>
          {[...columns.entries()].map(([place, { title, className }]) => (
            <th key={place} scope="col" className={className}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </FittedTable>
  );
}
