"use client";

import { mergeReadings, type Reading } from "@wabah/tables";
import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { Check, Choice, TextField } from "../forms/fields";
import { optionLabels, valueNames } from "../shell/option-labels";
import type { Option } from "../shell/query-fields";
import type { Preview } from "./use-preview";
import { WhereFields } from "./where-fields";

export interface ReadingProps {
  reading: Reading;
  preview: Preview;
  /** Has only the options that change, with `undefined` for one that is cleared. */
  onChange(options: Reading): void;
}

type Key = Exclude<keyof Reading, "where">;

/** A field for each option. Those that are neither set nor asked for stay folded. */
export function ReadingFields({ reading, preview, onChange }: ReadingProps): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const [showsAll, setShowsAll] = useState(false);
  const { stored = {}, sheets = [], groups = [], dateColumns = [], questions = [] } = preview;
  const current = mergeReadings(stored, reading);
  const names = valueNames(locale);
  const labels = optionLabels(locale);
  const automatic = t("automatic");

  const bound = (key: Key) => ({
    label: labels[key],
    value: current[key]?.toString(),
    onChange: (value: string | undefined) => onChange({ [key]: value }),
  });
  // What a dataset was stored with can be changed here, but not taken away.
  const choice = (key: Key, options: readonly Option[], unset = automatic): ReactNode => (
    <Choice {...bound(key)} options={stored[key] === undefined ? [["", unset], ...options] : options} />
  );
  const check = (key: "sum" | "count"): ReactNode => (
    <Check
      label={labels[key]}
      value={current[key] === true}
      onChange={(isOn) => onChange({ [key]: isOn === !!stored[key] ? undefined : isOn })}
    />
  );
  const fields: Record<Key, ReactNode> = {
    sheet: (sheets.length > 1 || current.sheet !== undefined) && choice("sheet", sheets.filter(Boolean)),
    dateColumn:
      dateColumns.length > 0 ? (
        choice("dateColumn", dateColumns)
      ) : (
        <TextField {...bound("dateColumn")} placeholder={automatic} />
      ),
    period: choice("period", Object.entries(names.period)),
    weeks: choice("weeks", Object.entries(names.weeks)),
    dated: choice("dated", Object.entries(names.dated)),
    year: (
      <TextField
        {...bound("year")}
        kind="number"
        onChange={(text = "") => onChange({ year: /^[1-9]\d{3}$/.test(text) ? Number(text) : undefined })}
      />
    ),
    dateFormat: choice("dateFormat", Object.entries(names.dateFormat)),
    decimal: choice("decimal", Object.entries(names.decimal)),
    from: <TextField {...bound("from")} kind={preview.days ? "number" : "date"} />,
    to: <TextField {...bound("to")} kind={preview.days ? "number" : "date"} />,
    by: choice(
      "by",
      groups.map(({ name }) => name),
      t("none"),
    ),
    sum: check("sum"),
    count: check("count"),
  };
  const asked = questions.length === 0 ? preview.errors?.[0]?.option : undefined;
  const isShown = (key: Key): boolean =>
    showsAll || current[key] !== undefined || key === asked || (key === "by" && !!current.count && groups.length > 0);

  return (
    <fieldset className="row" aria-label={t("How to read the table")}>
      <WhereFields reading={reading} preview={preview} onChange={onChange} canAdd={showsAll} />
      {(Object.keys(fields) as Key[]).map(
        (key) =>
          fields[key] && (
            <div key={key} className={isShown(key) ? "option" : "option folded"}>
              {fields[key]}
            </div>
          ),
      )}
      <button type="button" className="quiet" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
        {showsAll ? t("Fewer options") : t("More ways to read the table")}
      </button>
    </fieldset>
  );
}
