import { type DOMAttributes, useState } from "react";

interface Drag {
  from: number;
  to: number;
  /** Where each row ended when the drag began, from the top of the list. The rows themselves move meanwhile. */
  ends: number[];
}

/**
 * Lets the rows of a list be dragged: by a mouse anywhere but on a control, and by a finger at a row's grip, so that the
 * rest still scrolls the page. The browser's own drag and drop does not follow a finger.
 */
export function useDragging(onDrop: (from: number, to: number) => void): {
  drag?: Drag;
  handlers: DOMAttributes<HTMLElement>;
} {
  const [drag, setDrag] = useState<Drag>();
  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown({ target, currentTarget: list, pointerId, pointerType, button }) {
      const pressed = target as Element;
      const isGrip = pointerType === "mouse" ? !pressed.closest("button, label") : pressed.matches(".grip");
      const rows = [...list.children];
      const from = rows.findIndex((row) => row.contains(pressed));
      if (!isGrip || button !== 0 || from < 0) return;
      list.setPointerCapture(pointerId);
      const { top } = list.getBoundingClientRect();
      setDrag({ from, to: from, ends: rows.map((row) => row.getBoundingClientRect().bottom - top) });
    },
    onPointerMove({ currentTarget: list, clientY }) {
      if (!drag) return;
      const depth = clientY - list.getBoundingClientRect().top;
      const to = drag.ends.slice(0, -1).filter((end) => end < depth).length;
      if (to !== drag.to) setDrag({ ...drag, to });
    },
    onPointerUp() {
      if (drag && drag.from !== drag.to) onDrop(drag.from, drag.to);
      setDrag(undefined);
    },
    onPointerCancel: () => setDrag(undefined),
  };
  return { drag, handlers };
}
