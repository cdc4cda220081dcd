"use client";

import type { ReactNode } from "react";

export default function Failed(): ReactNode {
  return (
    <header>
      <h1>This page could not be shown</h1>
      <p className="lede">
        The terminal in which Wabah runs gives the cause. The archive is unchanged; reload to try again.
      </p>
    </header>
  );
}
