import { groupBy } from "@wabah/base";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { PackedChart } from "../chart/packed-chart";
import { WholeSpan } from "../chart/whole-span";
import type { Shown } from "../readings/shown";
import { type Query, single } from "../server/query";
import { Options, Select, Tick } from "../shell/query-fields";
import { Section } from "../shell/section";

interface CurvesProps {
  curves: Shown["curves"];
  query: Query;
  /** Where other sections come before it. */
  isTitled?: boolean;
}

/** Its controls belong in a `QueryForm`. */
export function Curves({ curves, query, isTitled }: CurvesProps): ReactNode {
  const { t } = useLocale();
  const [from, to, scale, align] = ["from", "to", "scale", "align"].map((key) => single(query, key));
  if (!curves) return <p className="note">{t("A sweep keeps the curves of some of its points, and none of these.")}</p>;

  const groups = {
    compartment: t("Compartments"),
    flow: t("Flows"),
    definition: t("Definitions"),
    rt: t("Transmission"),
    added: t("Added by the study"),
  };
  const type = curves.chart.x.start ? "date" : "number";
  return (
    <Section anchor="curves" title={t("Curves")} manner={isTitled ? undefined : "quiet"}>
      <div className="controls">
        <label>
          {t("Series")}
          <select name="series" defaultValue={curves.series.name}>
            {[...groupBy(curves.available, ({ kind }) => groups[kind])].map(([group, members]) => (
              <optgroup key={group} label={group}>
                <Options options={members.map(({ name, label }) => [name, label ? `${label} (${name})` : name])} />
              </optgroup>
            ))}
          </select>
        </label>
        {curves.pickers.map((picker) => (
          <Select key={`${picker.name} ${curves.series.name}`} {...picker} />
        ))}
        <Tick name="scale" value="log" label={t("Log scale")} checked={scale === "log"} />
        {curves.canAlign && <Tick name="align" value="day" label={t("Align on day 0")} checked={align === "day"} />}
        <span className="pair">
          <label>
            {t("Zoom from")}
            <input key={type} className="field" type={type} step="any" name="from" defaultValue={from} />
          </label>
          <label>
            {t("to")}
            <input
              key={type}
              className="field"
              type={type}
              step="any"
              name="to"
              defaultValue={to}
              aria-label={t("Zoom to")}
            />
          </label>
        </span>
        {(from || to) && <WholeSpan />}
      </div>
      <PackedChart {...curves.chart} zooms />
      {curves.notes.length > 0 && <p className="note">{curves.notes.join(" ")}</p>}
    </Section>
  );
}
