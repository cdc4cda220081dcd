"use client";

import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useLocale } from "#locale";
import { moved, type Queue, ranksOf } from "./plan";

interface QueueProps {
  members: readonly string[];
  queue: Queue;
  onChange(queue: Queue): void;
}

/** The members of a group in their order. Each can be dragged, or moved by its buttons. */
export function QueueList({ members, queue, onChange }: QueueProps): ReactNode {
  const { t } = useLocale();
  const { order, joined } = queue;
  const ranks = ranksOf(queue);
  const [dragged, setDragged] = useState<number>();
  const [news, setNews] = useState("");
  const pressed = useRef<HTMLElement>(null);

  // A row that changes its place in the page loses the focus.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  });

  const move = (from: number, to: number): void => {
    const next = moved(queue, from, to);
    onChange(next);
    setNews(t("{member} now has rank {rank}", { member: members[order[from]], rank: ranksOf(next)[order[from]] }));
  };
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
      <ol className="queue" aria-label={t("The order")}>
        {order.map((index, place) => {
          const [member, isJoined] = [members[index], place > 0 && joined.includes(place)];
          return (
            <li
              key={member}
              className={isJoined ? "joined" : undefined}
              draggable
              onDragStart={({ dataTransfer }) => {
                dataTransfer.setData("text/plain", member);
                setDragged(place);
              }}
              onDragEnd={() => setDragged(undefined)}
              onDragOver={(event) => dragged !== undefined && event.preventDefault()}
              onDrop={(event) => {
                event.preventDefault();
                if (dragged !== undefined && dragged !== place) move(dragged, place);
              }}
            >
              <span className="aside">{ranks[index]}</span>
              <strong>{member}</strong>
              {place > 0 && (
                <label className="aside">
                  <input
                    type="checkbox"
                    aria-label={t("{member}: with the one above", { member })}
                    checked={isJoined}
                    onChange={() =>
                      onChange({ order, joined: isJoined ? joined.filter((one) => one !== place) : [...joined, place] })
                    }
                  />
                  {t("with the one above")}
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
