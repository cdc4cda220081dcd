import {
  type Column,
  inFull,
  numberText,
  rowSpanAt,
  SKETCH_SIZE,
  sketchPaths,
  type Table,
  type TableCell,
} from "@wabah/reports";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Swatch } from "../chart/swatch";
import { FittedTable } from "../shell/fitted-table";
import { searchOf } from "../shell/path";

const CLASSES = { numbers: "number", prose: "prose", notes: "prose" };

function classOf({ holds, isAside }: Column): string | undefined {
  return [holds && CLASSES[holds], isAside && "aside"].filter(Boolean).join(" ") || undefined;
}

export function BlockTable({ columns, rows }: Table): ReactNode {
  return (
    <FittedTable>
      <thead>
        <tr>
          {[...columns.entries()].map(([place, { title, holds, unit, hint }]) => (
            <th key={place} scope="col" className={holds === "numbers" ? "number" : undefined} title={hint}>
              {title}
              {unit && <small>{unit}</small>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...rows.entries()].map(([row, [head, ...cells]]) => (
          <tr key={row}>
            {head !== null && (
              <th scope="row" rowSpan={rowSpanAt(rows, row)} className={classOf(columns[0]) ?? "entrant"}>
                <Content cell={head} />
              </th>
            )}
            {[...cells.entries()].map(([place, cell]) => (
              <td key={place} className={classOf(columns[place + 1])}>
                <Content cell={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </FittedTable>
  );
}

function Content({ cell }: { cell: TableCell }): ReactNode {
  const locale = useLocale();
  if (typeof cell === "string") return cell;
  if (cell.kind === "verdict") return <span className={`badge ${cell.isGood ? "good" : "bad"}`}>{cell.text}</span>;
  if (cell.kind === "code") return <code>{cell.text}</code>;
  if (cell.kind === "sketch") {
    return (
      <svg {...SKETCH_SIZE} aria-hidden="true">
        {[...sketchPaths(cell).entries()].map(([layer, path]) => (
          <path key={layer} {...path} />
        ))}
      </svg>
    );
  }
  if (cell.kind === "place") {
    // A plain link, since each of hundreds would otherwise fetch its page ahead.
    return (
      <>
        <a href={`?${searchOf({ place: cell.text })}`}>{cell.text}</a>
        {cell.remark && <small>{cell.remark}</small>}
      </>
    );
  }
  if (cell.kind === "scenario") {
    return (
      <>
        <Swatch {...cell.stroke} />
        {cell.text}
      </>
    );
  }
  return (
    <>
      {cell.kind === "number" ? (
        <data value={cell.value ?? undefined}>{numberText(cell, locale)}</data>
      ) : (
        inFull(cell.text)
      )}
      {cell.aside && <span className="aside"> {cell.aside}</span>}
      {cell.remark && <small>{inFull(cell.remark)}</small>}
    </>
  );
}
