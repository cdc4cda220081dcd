"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

const SECTIONS = [
  ["/runs", "Runs"],
  ["/compare", "Compare"],
  ["/schedules", "Schedules"],
  ["/studies", "Studies"],
  ["/models", "Models"],
] as const;

export function Navigation(): ReactNode {
  const path = usePathname();
  return (
    <nav className="top" aria-label="Main">
      <Link href="/" className="brand">
        Wabah
      </Link>
      {SECTIONS.map(([href, label]) => (
        <Link key={href} href={href} aria-current={path.startsWith(href) ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
