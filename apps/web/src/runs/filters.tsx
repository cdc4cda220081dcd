import { statusWord } from "@wabah/reports/words";
import { listSchedules, namesInRuns, RUN_ORDERS, RUN_STATUSES, type RunQuery } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { archive } from "../server/archive";
import { spanOfDays } from "../server/days";
import { list, type Query, single } from "../server/query";
import { type Option, Select, Tick } from "../shell/query-fields";
import { QueryForm } from "../shell/query-form";

export function runQueryOf(query: Query): RunQuery {
  const status = RUN_STATUSES.filter((known) => list(query, "status").includes(known));
  return {
    search: single(query, "search"),
    study: single(query, "study"),
    model: single(query, "model"),
    status: status.length > 0 ? status : undefined,
    schedule: Number(single(query, "schedule")) || undefined,
    starred: single(query, "starred") ? true : undefined,
    ...spanOfDays(single(query, "from"), single(query, "to")),
    order: RUN_ORDERS.find((order) => order === single(query, "order")),
  };
}

export function Filters({ query }: { query: Query }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const select = (name: string, label: string, options: readonly Option[]): ReactNode => (
    <Select name={name} label={label} value={single(query, name)} options={[["", t("all")], ...options]} />
  );
  const field = (name: string, label: string, type: string): ReactNode => (
    <label>
      {label}
      <input className="field" type={type} name={name} defaultValue={single(query, name)} />
    </label>
  );
  const orders: Option[] = [
    ["newest", t("newest first")],
    ["oldest", t("oldest first")],
    ["study", t("by study")],
    ["model", t("by model")],
    ["status", t("by status")],
  ];
  return (
    <QueryForm>
      <search className="controls filters">
        {field("search", t("Search"), "search")}
        {select("study", t("Study"), namesInRuns(archive(), "study"))}
        {select("model", t("Model"), namesInRuns(archive(), "model"))}
        {select(
          "status",
          t("Status"),
          RUN_STATUSES.map((status) => [status, statusWord(status, locale)]),
        )}
        {select(
          "schedule",
          t("Schedule"),
          listSchedules(archive()).map(({ id, study }) => [id, `${id} · ${study}`]),
        )}
        {field("from", t("From"), "date")}
        {field("to", t("To"), "date")}
        <Select name="order" label={t("Sort")} value={single(query, "order")} options={orders} />
        <Tick name="starred" value="yes" label={t("Starred only")} checked={!!single(query, "starred")} />
      </search>
    </QueryForm>
  );
}
