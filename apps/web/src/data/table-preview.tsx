"use client";

import { NO_VALUE, periodName, say } from "@wabah/base";
import { timeTitle } from "@wabah/reports/chart";
import type { Reading } from "@wabah/tables";
import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { LineChart } from "../chart/line-chart";
import { Choice } from "../forms/fields";
import { Faults, Warnings } from "../shell/messages";
import { Table } from "../shell/table";
import { ReadingForm } from "./reading-form";
import { type RowTimes, rowTimes } from "./row-times";
import { tableChart } from "./table-chart";
import type { Preview } from "./use-preview";

type Column = [name: string, values: (number | null)[]];

const ROWS_AT_EACH_END = 4;
const MOST_COLUMNS = 40;
/** The columns that `by` makes of one are drawn together, if each can have its own colour. */
const MOST_TOGETHER = 8;

/** A table as it was understood, so that a wrong date or decimal mark shows before anything is fitted to it. */
export function TablePreview({
  reading,
  preview,
  onChange,
}: {
  reading: Reading;
  preview: Preview;
  onChange(reading: Reading): void;
}): ReactNode {
  const { errors, questions = [], stored } = preview;
  return (
    <>
      <ReadingForm reading={reading} preview={preview} onChange={(options) => onChange({ ...reading, ...options })} />
      {questions.length === 0 && <Faults errors={errors} withLines />}
      {preview.columns && <Contents preview={preview} isSpread={(reading.by ?? stored?.by) !== undefined} />}
    </>
  );
}

function Contents({ preview, isSpread }: { preview: Preview; isSpread: boolean }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const [chosen, choose] = useState<string>();
  const { rows = 0, main, warnings = [], questions = [], incomplete = false } = preview;
  const times = rowTimes(preview, locale);
  const { period, spans, nameOf } = times;
  const columns = Object.entries(preview.columns ?? {});
  const column = columns.find(([key]) => key === chosen) ?? columns.find(([key]) => key === main) ?? columns[0];
  const [name] = column;
  const measure = name.replace(/ \([^(]*\)$/, "");
  const family = isSpread ? columns.filter(([key]) => key.startsWith(`${measure} (`)) : [];
  const [title, drawn] = family.length > 1 && family.length <= MOST_TOGETHER ? [measure, family] : [name, [column]];
  const last = spans.length - 1;
  return (
    <>
      <p role="status">
        {period && <strong>{t("The rows are {period}.", { period: say(periodName(period), locale) })} </strong>}
        {t("{count} rows, from {first} to {last}.", { count: spans.length, first: nameOf(0), last: nameOf(last) })}{" "}
        {rows > spans.length && t("These are the last of {count}.", { count: rows })}
      </p>
      <Warnings
        warnings={warnings.filter(({ message }) => !questions.some(({ cause }) => cause.message === message))}
      />
      {columns.length > drawn.length && (
        <div className="row">
          <Choice label={t("Column")} value={name} options={columns.map(([key]) => key)} onChange={choose} />
        </div>
      )}
      <LineChart height={260} {...tableChart(title, drawn, times, incomplete, locale)} />
      <EndRows
        columns={[...new Set([...drawn, ...columns])].slice(0, MOST_COLUMNS)}
        times={times}
        isIncomplete={incomplete}
      />
      {columns.length > MOST_COLUMNS && (
        <p className="note">
          {t("{count} more columns are not shown here.", { count: columns.length - MOST_COLUMNS })}
        </p>
      )}
    </>
  );
}

function EndRows({
  columns,
  times,
  isIncomplete,
}: {
  columns: Column[];
  times: RowTimes;
  isIncomplete: boolean;
}): ReactNode {
  const locale = useLocale();
  const { t, exact } = locale;
  const { isDated, period, spans, nameOf, daysOf } = times;
  const shown = [...spans.keys()].filter((row) => row < ROWS_AT_EACH_END || row >= spans.length - ROWS_AT_EACH_END);
  return (
    <Table titles={[isDated ? timeTitle(period, locale) : t("Day")]} numbers={columns.map(([key]) => key)}>
      {shown.map((row) => (
        <tr key={row} className={row > 0 && !shown.includes(row - 1) ? "after-gap" : undefined}>
          <th scope="row" className="entrant">
            {nameOf(row)}
            {period?.unit === "week" && daysOf(row) !== nameOf(row) && <small>{daysOf(row)}</small>}
            {isIncomplete && row === spans.length - 1 && <small className="badge bad">{t("not complete")}</small>}
          </th>
          {columns.map(([key, own]) => (
            <td key={key} className="number">
              {own[row] === null ? NO_VALUE : exact(own[row])}
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
