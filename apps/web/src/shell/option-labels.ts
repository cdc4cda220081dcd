import type { Locale, PeriodUnit } from "@wabah/base";
import type { Reading } from "@wabah/tables";

/** What the forms call each way of reading a table. */
export function optionLabels({ t }: Locale): Record<keyof Reading, string> {
  return {
    sheet: t("Sheet"),
    where: t("Rows whose {column} is", { column: "…" }),
    dateColumn: t("Column of dates"),
    period: t("Each row covers"),
    weeks: t("Weeks run from"),
    dated: t("A row's date is"),
    year: t("Year of the first date"),
    dateFormat: t("Order in dates"),
    decimal: t("Decimal mark"),
    from: t("From"),
    to: t("To"),
    by: t("A column for each"),
    sum: t("Add up the rows of each period"),
    count: t("Count the rows, as each is a case"),
  };
}

export type Names = Readonly<Record<string, string>>;

/** What each value of an option is called, for the options that have fixed ones. */
export function valueNames({ t }: Locale): Record<"period" | "weeks" | "dated" | "dateFormat" | "decimal", Names> {
  const period: Record<PeriodUnit, string> = {
    day: t("a day"),
    week: t("a week"),
    month: t("a month"),
    quarter: t("a quarter"),
    year: t("a year"),
  };
  return {
    period,
    weeks: { sunday: t("Sunday to Saturday (SKDR, MMWR)"), iso: t("Monday to Sunday (ISO)") },
    dated: { start: t("the first day of its period"), end: t("the last day of its period") },
    dateFormat: { dmy: t("day first"), mdy: t("month first"), ymd: t("year first") },
    decimal: { comma: t("comma"), point: t("point") },
  };
}
