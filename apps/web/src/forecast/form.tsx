"use client";

import type { Reading } from "@wabah/tables";
import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { ReadingForm } from "../data/reading-form";
import { usePreview } from "../data/use-preview";
import { Choice, type Value, ValueField } from "../forms/fields";
import { useRunRequest } from "../forms/use-run-request";
import { Faults } from "../shell/messages";
import type { Option } from "../shell/query-fields";

/** What the reader has chosen. The server checks it, and has a default for all but the population. */
interface Wish {
  column?: string;
  people?: Value;
  peopleColumn?: string;
  deaths?: string;
  horizon?: Value;
  disease?: string;
  each?: string;
  /** With `each`, the place whose rows show which columns there are. */
  example?: string;
}

export function ForecastForm({ dataset }: { dataset: string }): ReactNode {
  const { t } = useLocale();
  const [reading, setReading] = useState<Reading>({});
  const [wish, setWish] = useState<Wish>({});
  const { people, deaths, horizon, disease, each, example } = wish;
  const preview = usePreview(
    dataset,
    each && example ? { ...reading, where: { ...reading.where, [each]: example } } : reading,
  );
  const { groups = [], questions = [] } = preview;
  const names = Object.keys(preview.columns ?? {});
  const column = wish.column ?? preview.main;
  const others = names.filter((name) => name !== column);
  // Choosing "none" leaves the key, and so sets the table's own column aside.
  const peopleColumn = "peopleColumn" in wish ? wish.peopleColumn : others.find((name) => name === preview.people);
  const population = peopleColumn ?? people;
  const order = { ...reading, dataset, column, population, deaths, horizon, disease, each };
  const { submit, isPending, errors } = useRunRequest("/api/forecasts", order);

  const bound = <Key extends keyof Wish>(key: Key) => ({
    value: wish[key],
    onChange: (value: Wish[Key]) => setWish({ ...wish, [key]: value }),
  });
  const chooseEach = (name: string | undefined): void => {
    const listed = groups.find((group) => group.name === name)?.values ?? [];
    const offered = questions.flatMap(({ answers }) => answers.flatMap(({ set }) => set.where?.[name ?? ""] ?? []));
    setWish({ ...wish, each: name, example: [...listed, ...offered].at(0)?.toString() });
    const kept = Object.entries(reading.where ?? {}).filter(([key]) => key !== name);
    setReading({ ...reading, where: kept.length > 0 ? Object.fromEntries(kept) : undefined });
  };
  const none: Option = ["", t("none")];
  const diseases: Option[] = [
    ["", "COVID-19"],
    ["influenza", t("influenza")],
    ["measles", t("measles")],
    ["dengue", t("dengue")],
  ];
  // A table of several places cannot be read until one of them, or all, is chosen.
  const isUnsettled = preview.errors !== undefined;
  const eachField = groups.length > 0 && (
    <Choice
      label={t("A forecast for each")}
      value={each}
      options={[none, ...groups.map(({ name }) => name)]}
      onChange={chooseEach}
    />
  );
  const readingForm = (
    <ReadingForm reading={reading} preview={preview} onChange={(options) => setReading({ ...reading, ...options })} />
  );
  const isAsking = isUnsettled || questions.length > 0;
  const isEachShown = isUnsettled || each !== undefined;

  return (
    <form onSubmit={submit} aria-busy={preview.isStale}>
      {isUnsettled && each === undefined && groups.length > 0 && (
        <p className="note">{t("To forecast every place at once, choose their column under “A forecast for each”.")}</p>
      )}
      <div className="row">
        {isEachShown && eachField}
        {/* Until the table can be read, it has no columns to ask about. */}
        {(!isUnsettled || names.length > 0) && (
          <>
            <Choice label={t("Column")} {...bound("column")} value={column} options={names} />
            {peopleColumn === undefined && <ValueField label={t("Population")} {...bound("people")} />}
            {others.length > 0 && (
              <Choice
                label={peopleColumn === undefined ? t("Or the column that has it") : t("Column of the population")}
                {...bound("peopleColumn")}
                value={peopleColumn}
                options={[none, ...others]}
              />
            )}
            <Choice label={t("Disease")} {...bound("disease")} options={diseases} />
            <button type="submit" aria-busy={isPending} disabled={column === undefined || population === undefined}>
              {t("Forecast")}
            </button>
          </>
        )}
      </div>
      {column !== undefined && each !== undefined && peopleColumn === undefined && (
        <p className="note">
          {t(
            "A population that you type is that of every place. Vaccination scenarios need a column with each one's own.",
          )}
        </p>
      )}
      {column !== undefined && each === undefined && population === undefined && (
        <p className="note">
          {t("To begin, give the number of people who live in the area that these counts are from.")}
        </p>
      )}
      {column !== undefined && (
        <p className="note">{t("The disease hardly changes the forecast. Rt and vaccination scenarios rest on it.")}</p>
      )}
      <Faults errors={errors ?? (questions.length > 0 ? undefined : preview.errors)} />
      {isAsking && readingForm}
      <details>
        <summary>{t("More options")}</summary>
        <div className="row">
          {others.length > 0 && (
            <Choice label={t("Column of deaths")} {...bound("deaths")} options={[none, ...others]} />
          )}
          <ValueField label={t("Periods ahead")} {...bound("horizon")} placeholder={t("automatic")} />
          {!isEachShown && eachField}
        </div>
        {!isAsking && readingForm}
      </details>
    </form>
  );
}
