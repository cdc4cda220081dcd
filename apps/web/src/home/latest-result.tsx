import Link from "next/link";
import type { ReactNode } from "react";
import { getLocale } from "../locale/on-server";
import { apart } from "../readings/apart";
import { Blocks } from "../runs/blocks";
import { unbrokenHeadline } from "../shell/headline";
import { Warnings } from "../shell/messages";
import { Section } from "../shell/section";

export async function LatestResult(): Promise<ReactNode> {
  const locale = await getLocale();
  const { t, term } = locale;
  const run = await apart("newestWithChart", {});
  if (!run) return <Section anchor="latest-result" title={t("Latest result")} note={t("There are no results yet")} />;
  return (
    <Section anchor="latest-result" title={t("Latest result")} note={term(run.title ?? run.study)}>
      <h3 className="answer">{unbrokenHeadline(run, locale)}</h3>
      <Link href={`/runs/${run.id}`}>
        {t("Open run {id} for its outcomes, other curves and assumptions", { id: run.id })}
      </Link>
      <Warnings warnings={run.findings.summary.warnings} />
      {run.chart && <Blocks blocks={[run.chart]} />}
    </Section>
  );
}
