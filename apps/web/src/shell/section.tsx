import type { ReactNode } from "react";

interface SectionProps {
  /** Its name in an address, which is the same in every language. Only its letters and digits count. */
  anchor: string;
  title: string;
  note?: ReactNode;
  /** A quiet one has charts that say what it is. A folded one is for modellers, and opens on request. */
  manner?: "quiet" | "folded";
  children?: ReactNode;
}

/** A part of a page, which the outline lists and an address can name. */
export function Section({ anchor, title, note, manner, children }: SectionProps): ReactNode {
  const heading = <h2 className={manner === "quiet" ? "unseen" : undefined}>{title}</h2>;
  const content = (
    <>
      {note && <p className="note">{note}</p>}
      {children}
    </>
  );
  return (
    <section id={idOf(anchor)} aria-label={title}>
      {manner === "folded" ? (
        <details className="part">
          <summary>{heading}</summary>
          {content}
        </details>
      ) : (
        <>
          {heading}
          {content}
        </>
      )}
    </section>
  );
}

function idOf(anchor: string): string {
  return (anchor.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}
