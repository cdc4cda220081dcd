import { recentWorkerFault } from "@wabah/base";
import "@fontsource-variable/inter";
import { countLiveWorkers } from "@wabah/store";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LocaleProvider } from "../locale/in-browser";
import { getLocale } from "../locale/on-server";
import { archive } from "../server/archive";
import { Navigation } from "../shell/navigation";
import { WorkerNotice } from "../shell/worker-notice";
import "../styles/base.css";
import "../styles/forms.css";
import "../styles/tables.css";
import "../styles/charts.css";
import "../styles/models.css";
import "../styles/data.css";
import "../styles/planner.css";

export const metadata: Metadata = { title: { default: "Wabah", template: "%s · Wabah" } };

// Every page reads the archive, so none can be rendered when the app is built.
export const dynamic = "force-dynamic";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { t, language } = await getLocale();
  return (
    <html lang={language}>
      <head>
        {/* Next's own link is part of each page's metadata, which can arrive after the page. */}
        <link rel="icon" href="/icon.svg" />
      </head>
      <body>
        <LocaleProvider language={language}>
          <Navigation />
          <main id="main">
            <WorkerNotice workers={countLiveWorkers(archive())} fault={recentWorkerFault()} />
            {children}
          </main>
          <footer>
            {t(
              "These models take the people of each group to mix evenly. A projection is only as good as its assumptions.",
            )}
          </footer>
        </LocaleProvider>
      </body>
    </html>
  );
}
