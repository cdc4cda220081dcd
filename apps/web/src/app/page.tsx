import { listRuns, listSchedules } from "@wabah/store";
import type { ReactNode } from "react";
import { Attention } from "../home/attention";
import { LatestResult } from "../home/latest-result";
import { NextRuns } from "../home/next-runs";
import { Questions } from "../home/questions";
import { ScheduleCard } from "../home/schedule-card";
import { getLocale } from "../locale/on-server";
import { RunList } from "../runs/run-list";
import { archive } from "../server/archive";
import { AutoRefresh } from "../shell/auto-refresh";
import { Section } from "../shell/section";

const RECENT = 10;

export default async function Home(): Promise<ReactNode> {
  const { t } = await getLocale();
  const schedules = listSchedules(archive());
  return (
    <>
      <AutoRefresh seconds={60} />
      <h1>{t("What do you want to know?")}</h1>
      <Attention />
      <Questions />
      <LatestResult />
      {schedules.length > 0 && (
        <Section anchor="scheduled-studies" title={t("Scheduled studies")}>
          <div className="cards">
            {schedules.map((schedule) => (
              <ScheduleCard key={schedule.id} schedule={schedule} />
            ))}
          </div>
        </Section>
      )}
      <NextRuns schedules={schedules} />
      <Section anchor="recent-runs" title={t("Recent runs")}>
        <RunList runs={listRuns(archive(), { limit: RECENT })} />
      </Section>
    </>
  );
}
