"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Redraws the page again and again for as long as it is rendered. */
export function AutoRefresh({ seconds = 1 }: { seconds?: number }): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), 1000 * seconds);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
