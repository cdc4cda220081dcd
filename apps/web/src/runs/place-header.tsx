import type { Run } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { unbrokenHeadline } from "../shell/headline";
import { Worded } from "../shell/messages";

/** The heading of one place of a run. Starring, repeating and deleting belong to the whole run's page. */
export function PlaceHeader({ run }: { run: Run }): ReactNode {
  const locale = useLocale();
  const { t, term } = locale;
  return (
    <header>
      <p className="eyebrow">
        {t("Run {id}", { id: run.id })} · {term(run.title ?? run.study)} ·{" "}
        <Link href={`/runs/${run.id}`}>{t("All places")}</Link>
      </p>
      <h1>
        {run.error
          ? t("{name} has no result", { name: `${run.place}` })
          : `${run.place}: ${unbrokenHeadline(run, locale)}`}
      </h1>
      {run.error && (
        <p className="lede">
          <Worded message={run.error} />
        </p>
      )}
    </header>
  );
}
