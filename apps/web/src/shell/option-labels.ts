import type { Locale } from "@wabah/base";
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
