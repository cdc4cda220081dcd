import { ownRecordOf } from "@wabah/reports";
import Link from "next/link";
import type { ReactNode } from "react";
import { getLocale } from "../locale/on-server";
import { apart } from "../readings/apart";

/** How a schedule's forecasts have done, in a sentence. */
export async function OwnRecord({ schedule }: { schedule: number }): Promise<ReactNode> {
  const locale = await getLocale();
  const scores = await apart("scores", schedule);
  return (
    scores && (
      <p className="note">
        <Link href={`/schedules/${schedule}`}>{ownRecordOf(Object.values(scores.track)[0], locale)}</Link>
      </p>
    )
  );
}
