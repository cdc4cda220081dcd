"use client";

import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useLocale } from "#locale";
import { moved, type Queue, ranksOf } from "./plan";
import { useDragging } from "./use-dragging";

interface QueueProps {
  members: readonly string[];
  queue: Queue;
  onChange(queue: Queue): void;
}

/** The members of a group in their order. Each can be dragged, or moved by its buttons. */
export function QueueList({ members, queue, onChange }: QueueProps): ReactNode {
  const { t } = useLocale();
  const [news, setNews] = useState("");
  const pressed = useRef<HTMLElement>(null);

  // A row that changes its place in the page loses the focus.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  });

  const move = (from: number, to: number): void => {
    const [next, index] = [moved(queue, from, to), queue.order[from]];
    onChange(next);
    setNews(t("{member} now has rank {rank}", { member: members[index], rank: ranksOf(next)[index] }));
  };
  const { drag, handlers } = useDragging(move);
  const shown = drag && drag.from !== drag.to ? moved(queue, drag.from, drag.to) : queue;
  const { order, joined } = shown;
  const ranks = ranksOf(shown);
  const held = drag && queue.order[drag.from];
  const button = (mark: string, label: string, from: number, to: number): ReactNode => {
    const isIdle = from === to || !(to in order);
    return (
      <button
        type="button"
        className="quiet"
        aria-label={label}
        title={label}
        aria-disabled={isIdle}
        onClick={({ currentTarget }) => {
          if (isIdle) return;
          pressed.current = currentTarget;
          move(from, to);
        }}
      >
        {mark}
      </button>
    );
  };

  return (
    <>
      <p className="note">{t("Drag a group, or use its arrows. Tick one to serve it together with the one above.")}</p>
      <ol className="queue" aria-label={t("The order")} {...handlers}>
        {order.map((index, place) => {
          const [member, isJoined] = [members[index], place > 0 && joined.includes(place)];
          return (
            <li
              key={member}
              className={[isJoined && "joined", index === held && "held"].filter(Boolean).join(" ") || undefined}
            >
              <span className="grip" aria-hidden="true" />
              <span className="aside">{ranks[index]}</span>
              <strong>{member}</strong>
              {place > 0 && (
                <label title={t("Served together with the one above")}>
                  <input
                    type="checkbox"
                    aria-label={t("{member}: with the one above", { member })}
                    checked={isJoined}
                    onChange={() =>
                      onChange({ order, joined: isJoined ? joined.filter((one) => one !== place) : [...joined, place] })
                    }
                  />
                </label>
              )}
              {button("⇈", t("Put {member} first", { member }), place, 0)}
              {button("↑", t("Move {member} up", { member }), place, place - 1)}
              {button("↓", t("Move {member} down", { member }), place, place + 1)}
            </li>
          );
        })}
      </ol>
      <p className="unseen" role="status">
        {news}
      </p>
    </>
  );
}
