import { listRuns, listSchedules, scheduleJson, studyTitles } from "@wabah/store";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { getLocale } from "../../../locale/on-server";
import { apart } from "../../../readings/apart";
import { RunList } from "../../../runs/run-list";
import { ScheduleControls } from "../../../schedules/controls";
import { LatestRun } from "../../../schedules/latest";
import { Nights } from "../../../schedules/nights";
import { Scores } from "../../../schedules/scores";
import { Timing } from "../../../schedules/timing";
import { scheduleTitle } from "../../../schedules/title";
import { archive } from "../../../server/archive";
import { type PageProps, single } from "../../../server/query";
import { titled } from "../../../server/title";
import { Section } from "../../../shell/section";

const RECENT = 14;

export const generateMetadata = titled<{ id: string }>((t, { id }) => t("Schedule {id}", { id }));

export default async function SchedulePage({ params, searchParams }: PageProps<{ id: string }>): Promise<ReactNode> {
  const { t, term, language } = await getLocale();
  const { id } = await params;
  const schedule = listSchedules(archive()).find((one) => `${one.id}` === id);
  if (!schedule) notFound();
  const json = scheduleJson(schedule, language);
  const query = await searchParams;
  const latest = await apart("newestResult", { schedule: schedule.id });
  const title = latest?.title || scheduleTitle(schedule, studyTitles(archive()));
  const places = latest?.findings.summary.each;
  const followed = places
    ? await apart("newestPlace", { schedule: schedule.id, place: single(query, "place") })
    : latest;
  return (
    <>
      <header>
        <p className="eyebrow">{t("Schedule {id}", { id })}</p>
        <h1>{term(title)}</h1>
        <p className="note">
          <Timing timing={json} />
        </p>
        <LatestRun schedule={schedule} />
        <ScheduleControls schedule={json} afterRemoval="/schedules" />
      </header>
      <Scores schedule={schedule} />
      {followed && <Nights schedule={schedule.id} latest={followed} each={places} follow={single(query, "follow")} />}
      <Section
        anchor="recent-runs"
        title={t("Recent runs")}
        note={<Link href={`/runs?schedule=${id}`}>{t("See all runs")}</Link>}
      >
        <RunList runs={listRuns(archive(), { schedule: schedule.id, limit: RECENT })} />
      </Section>
    </>
  );
}
