"use client";

import type { ReactNode } from "react";
import { Scroll } from "./scroll";

const PHONE = "(width <= 40rem)";
/** More columns than this are a matrix, which reads better scrolled than as a list. */
const MOST_STACKED = 12;

/** A table that is too wide for a phone shows each row as a list, with its column's title beside each cell. */
export function FittedTable({ children }: { children: ReactNode }): ReactNode {
  return (
    <Scroll fit={fit}>
      <table>{children}</table>
    </Scroll>
  );
}

function fit(frame: HTMLElement): void {
  const table = frame.firstElementChild as HTMLTableElement;
  const titles = [...(table.tHead?.rows[0]?.cells ?? [])].map(titleOf);
  table.removeAttribute("data-stacked");
  if (!matchMedia(PHONE).matches || titles.length > MOST_STACKED || frame.scrollWidth <= frame.clientWidth) return;
  for (const { cells } of table.tBodies[0].rows) {
    // A row whose head is that of the row above lacks its first cell.
    for (const cell of cells) cell.dataset.title = titles[titles.length - cells.length + cell.cellIndex];
  }
  table.setAttribute("data-stacked", "");
}

function titleOf({ childNodes }: HTMLElement): string {
  return [...childNodes]
    .map((node) => (node.nodeName === "SMALL" ? ` (${node.textContent})` : node.textContent))
    .join("");
}
