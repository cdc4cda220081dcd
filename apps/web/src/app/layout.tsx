import "@fontsource-variable/inter";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Navigation } from "../shell/navigation";
import "../styles/base.css";
import "../styles/tables.css";
import "../styles/charts.css";
import "../styles/models.css";

export const metadata: Metadata = { title: { default: "Wabah", template: "%s · Wabah" } };

// Every page reads the archive, so none can be rendered when the app is built.
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Navigation />
        <main>{children}</main>
        <footer>These models are deterministic and well mixed. A projection is only as good as its assumptions.</footer>
      </body>
    </html>
  );
}
