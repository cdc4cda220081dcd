import { listSchedules, localTimezone, scheduleJson, studyTitles } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { getLocale } from "../../locale/on-server";
import { ScheduleControls } from "../../schedules/controls";
import { ScheduleForm } from "../../schedules/form";
import { LatestRun } from "../../schedules/latest";
import { Timing } from "../../schedules/timing";
import { scheduleTitle } from "../../schedules/title";
import { archive } from "../../server/archive";
import { type PageProps, single } from "../../server/query";
import { titled } from "../../server/title";
import { Section } from "../../shell/section";

export const generateMetadata = titled((t) => t("Schedules"));

export default async function Schedules({ searchParams }: PageProps): Promise<ReactNode> {
  const { t, term, language } = await getLocale();
  const wanted = single(await searchParams, "study");
  const titles = studyTitles(archive());
  const studies = [...titles]
    .map(([name, title]): [string, string] => [name, term(title)])
    .sort(([a], [b]) => Number(b === wanted) - Number(a === wanted));
  return (
    <>
      <header>
        <h1>{t("Schedules")}</h1>
        <p className="lede">
          {t(
            "Each run takes its study and data as they are at that time. If Wabah was off when runs were due, it makes up the latest one.",
          )}
        </p>
      </header>
      <Section anchor="new-schedule" title={t("New schedule")}>
        <ScheduleForm studies={studies} timezone={localTimezone()} />
      </Section>
      {listSchedules(archive()).map((schedule) => {
        const json = scheduleJson(schedule, language);
        const named = scheduleTitle(schedule, titles);
        const note = (
          <>
            <Timing timing={json} />{" "}
            {schedule.keep !== null && t("It keeps its newest {count}.", { count: schedule.keep })}{" "}
            <Link href={`/schedules/${schedule.id}`}>{t("Follow it from night to night")}</Link>
          </>
        );
        return (
          <Section
            key={schedule.id}
            anchor={`${schedule.id} ${named}`}
            title={`${schedule.id} · ${term(named)}`}
            note={note}
          >
            <LatestRun schedule={schedule} />
            <ScheduleControls schedule={json} />
          </Section>
        );
      })}
    </>
  );
}
