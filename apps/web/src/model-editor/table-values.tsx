"use client";

import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useLocale } from "#locale";
import type { Filling } from "../engine/tasks";
import { useEngine } from "../engine/use-engine";
import { Choice, TextField } from "../forms/fields";
import { readYaml } from "../forms/yaml-edits";
import { Faults } from "../shell/messages";

/** Writes a table's numbers into a parameter that has groups. The file stays in the browser. */
export function TableValues({ text, onChange }: { text: string; onChange(text: string): void }): ReactNode {
  const { t } = useLocale();
  const [wish, setWish] = useState<string>();
  const [filling, setFilling] = useState<Filling>();
  const { result, errors, isStale } = useEngine("fill", filling);
  const take = useEffectEvent((filled: string) => onChange(filled));
  useEffect(() => {
    if (result) take(result.text);
  }, [result]);

  const grouped = Object.entries(Object(readYaml(text)?.parameters)).filter(([, spec]) => "by" in Object(spec));
  if (grouped.length === 0) return null;
  const [parameter] =
    grouped.find(([name]) => name === wish) ?? grouped.find(([, spec]) => "file" in Object(spec)) ?? grouped[0];
  const reread = (part: Filling["reading"]): void =>
    setFilling((was) => was && { ...was, text, reading: { ...was.reading, ...part } });
  const isAsking = filling && (errors || Object.values(filling.reading).some(Boolean));
  return (
    <fieldset className="boxes">
      <legend>{t("Take values from a table")}</legend>
      <p className="note">{t("A CSV file or a spreadsheet whose rows and columns name the members, in any order.")}</p>
      <div className="row">
        <Choice label={t("Parameter")} value={parameter} options={grouped.map(([name]) => name)} onChange={setWish} />
        <label className="stacked wrapping">
          <span>{t("Table of values")}</span>
          <input
            key={parameter}
            type="file"
            onChange={async ({ target }) => {
              const [chosen] = target.files ?? [];
              if (!chosen) return;
              const file = { name: chosen.name, content: new Uint8Array(await chosen.arrayBuffer()) };
              setFilling({ text, parameter, file, reading: {} });
            }}
          />
        </label>
      </div>
      {isAsking && (
        <div className="row">
          <TextField label={t("Column")} value={filling.reading.column} onChange={(column) => reread({ column })} />
          <TextField label={t("Sheet")} value={filling.reading.sheet} onChange={(sheet) => reread({ sheet })} />
          <Choice
            label={t("Decimal mark")}
            value={filling.reading.decimal}
            options={[
              ["", t("choose")],
              ["point", "0.5"],
              ["comma", "0,5"],
            ]}
            onChange={(decimal) => reread({ decimal })}
          />
        </div>
      )}
      <Faults errors={errors} />
      {filling && result && !errors && !isStale && (
        <p role="status">
          {t("{name} now has the values of {file}.", { name: filling.parameter, file: filling.file.name })}
        </p>
      )}
    </fieldset>
  );
}
