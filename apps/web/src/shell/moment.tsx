"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useLocale } from "#locale";

const STYLE = { dateStyle: "medium", timeStyle: "short" } as const;

/** A time in the reader's own zone, which only the browser knows. */
export function Moment({ at }: { at: Date }): ReactNode {
  const { tag } = useLocale();
  const iso = at.toISOString();
  const [text, setText] = useState(`${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`);
  useEffect(() => setText(new Date(iso).toLocaleString(tag, STYLE)), [iso, tag]);
  return <time dateTime={iso}>{text}</time>;
}
