import { type Schedule, scheduleJson, studyTitles } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { scheduleTitle } from "../schedules/title";
import { archive } from "../server/archive";
import { Moment } from "../shell/moment";
import { Section } from "../shell/section";
import { Table } from "../shell/table";

export function NextRuns({ schedules }: { schedules: readonly Schedule[] }): ReactNode {
  const { t, term, language } = useLocale();
  const coming = schedules.filter(({ paused }) => !paused).sort((a, b) => a.nextDue.getTime() - b.nextDue.getTime());
  if (coming.length === 0)
    return (
      <Section
        anchor="next-runs"
        title={t("Next runs")}
        note={<Link href="/schedules">{t("Nothing is due. Add a schedule")}</Link>}
      />
    );
  const titles = studyTitles(archive());
  return (
    <Section anchor="next-runs" title={t("Next runs")}>
      <Table titles={[t("When"), t("Study"), t("Schedule")]}>
        {coming.map((schedule) => (
          <tr key={schedule.id}>
            <td>
              <Moment at={schedule.nextDue} />
            </td>
            <th scope="row">
              <Link href={`/schedules/${schedule.id}`}>{term(scheduleTitle(schedule, titles))}</Link>
            </th>
            <td className="aside prose">
              {scheduleJson(schedule, language).words} ({schedule.timezone})
            </td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
