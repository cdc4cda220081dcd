"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Redraws the page every second for as long as it is rendered. */
export function AutoRefresh(): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => router.refresh(), 1000);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
