"use client";

import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useLocale } from "#locale";

interface Part {
  id: string;
  title: string;
}

/** A part is the current one once its top has passed this share of the window's height. */
const READING_LINE = 0.3;

/** Links to the page's sections, which stay in view. It reads them off the page, since many components add theirs. */
export function Outline(): ReactNode {
  const { t } = useLocale();
  const parts = useParts();
  const current = useCurrentPart(parts);
  useEffect(() => {
    const follow = (): void => reveal(decodeURIComponent(location.hash.slice(1)));
    unfoldChoices();
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return (
    <nav className="outline" aria-label={t("On this page")}>
      {parts.map(({ id, title }) => (
        <a
          key={id}
          ref={id === current ? centre : undefined}
          href={`#${id}`}
          aria-current={id === current ? "location" : undefined}
          onClick={() => reveal(id)}
        >
          {title}
        </a>
      ))}
    </nav>
  );
}

function useParts(): Part[] {
  const [listed, setListed] = useState("[]");
  useEffect(() => {
    const list = (): void => {
      const sections = [...document.querySelectorAll("main section[id]:not(section section)")];
      setListed(JSON.stringify(sections.map((section) => ({ id: section.id, title: section.ariaLabel }))));
    };
    const observer = new MutationObserver(list);
    observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ["id"] });
    list();
    return () => observer.disconnect();
  }, []);
  return useMemo(() => JSON.parse(listed), [listed]);
}

function useCurrentPart(parts: readonly Part[]): string | undefined {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const isReached = ({ id }: Part): boolean =>
      (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < READING_LINE * innerHeight;
    const follow = (): void => setCurrent(parts.findLast(isReached)?.id);
    follow();
    addEventListener("scroll", follow, { passive: true });
    return () => removeEventListener("scroll", follow);
  }, [parts]);
  return current;
}

/** A link that makes a choice shows where it was made. */
function unfoldChoices(): void {
  for (const name of new URLSearchParams(location.search).keys())
    for (const control of document.getElementsByName(name)) control.closest("details")?.setAttribute("open", "");
}

function reveal(id: string): void {
  const section = document.getElementById(id);
  section?.querySelector(":scope > details")?.setAttribute("open", "");
  section?.scrollIntoView();
}

/** On a phone the links do not all fit, and slide along with the page. */
function centre(link: HTMLElement | null): void {
  const bar = link?.parentElement;
  if (link && bar) bar.scrollLeft = link.offsetLeft - (bar.clientWidth - link.offsetWidth) / 2;
}
