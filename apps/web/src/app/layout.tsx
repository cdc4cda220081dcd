import "@fontsource-variable/inter";
import { countLiveWorkers } from "@wabah/store";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { archive } from "../server/archive";
import { Navigation } from "../shell/navigation";
import { WorkerNotice } from "../shell/worker-notice";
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
        <WorkerNotice workers={countLiveWorkers(archive())} />
        <main>{children}</main>
        <footer>These models are deterministic and well mixed. A projection is only as good as its assumptions.</footer>
      </body>
    </html>
  );
}
