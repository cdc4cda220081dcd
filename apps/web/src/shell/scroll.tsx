"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { useLocale } from "#locale";

/** For what cannot be made narrower. Where it is too wide even after `fit`, it says so and scrolls sideways. */
export function Scroll({ fit, children }: { fit?(frame: HTMLElement): void; children: ReactNode }): ReactNode {
  const { t } = useLocale();
  const frame = useRef<HTMLDivElement>(null);
  const [isCut, setCut] = useState<boolean>();
  useEffect(() => {
    const measure = (): void => {
      if (!frame.current) return;
      fit?.(frame.current);
      setCut(frame.current.scrollWidth > frame.current.clientWidth + 1);
    };
    measure();
    void document.fonts.ready.then(measure);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(frame.current as HTMLElement);
    return () => observer.disconnect();
  });
  return (
    <>
      {isCut && (
        <p className="sideways" aria-hidden="true">
          {t("Scroll sideways for the rest")} →
        </p>
      )}
      {/* A keyboard can scroll only what it can focus. */}
      <div ref={frame} className={isCut ? "scroll cut" : "scroll"} tabIndex={isCut === false ? undefined : 0}>
        {children}
      </div>
    </>
  );
}
