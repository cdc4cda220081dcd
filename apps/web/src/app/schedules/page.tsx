import { listCatalogue, listSchedules, localTimezone, scheduleJson } from "@wabah/store";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ScheduleControls } from "../../schedules/controls";
import { ScheduleForm, Timing } from "../../schedules/form";
import { LatestRun } from "../../schedules/latest";
import { archive } from "../../server/archive";
import { Section } from "../../shell/blocks";

export const metadata: Metadata = { title: "Schedules" };

export default function Schedules(): ReactNode {
  const studies = listCatalogue(archive(), "study");
  return (
    <>
      <header>
        <h1>Schedules</h1>
        <p className="lede">
          Each run takes its study as it is at that time. If Wabah was off when runs were due, it makes up the latest
          one.
        </p>
      </header>
      {listSchedules(archive()).map((schedule) => {
        const json = scheduleJson(schedule);
        const title =
          (schedule.path === null && studies.find(({ name }) => name === schedule.study)?.title) || schedule.study;
        const kept = schedule.keep === null ? "" : ` It keeps its newest ${schedule.keep}.`;
        return (
          <Section
            key={schedule.id}
            title={`${schedule.id} · ${title}`}
            note={
              <>
                <Timing timing={json} />
                {kept}
              </>
            }
          >
            <LatestRun schedule={schedule} />
            <ScheduleControls schedule={json} />
          </Section>
        );
      })}
      <Section title="New schedule">
        <ScheduleForm studies={studies} timezone={localTimezone()} />
      </Section>
    </>
  );
}
