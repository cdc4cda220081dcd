import Link from "next/link";
import type { ReactNode } from "react";

export default function NotFound(): ReactNode {
  return (
    <header>
      <h1>There is nothing at this address</h1>
      <p className="lede">
        A run may have been deleted, or the address mistyped. <Link href="/runs">See all runs</Link>.
      </p>
    </header>
  );
}
