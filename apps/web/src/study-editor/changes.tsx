"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Choice } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import { Condition, levelOf, Moves } from "./change-fields";
import { Amount, scalar, useForm, Words } from "./form";
import { useInputs } from "./inputs";
import { InputRows, ListRows } from "./rows";

export function Changes({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const { model } = useForm();
  const parameters = useInputs(true);
  const [first] = parameters;
  const compartments = model?.compartments ?? [];
  const well = compartments.filter(({ infected }) => !infected).map(({ name }) => name);
  const cases = (compartments.findLast(({ infected }) => infected) ?? compartments[0])?.name ?? "I";
  const [from = cases, to] = [well[0], well.slice(1).find((name) => /^V/i.test(name)) ?? well.slice(1).at(-1)];
  const lever = parameters.find(({ name }) => /^(beta|β)/i.test(name)) ?? first;
  return (
    <ListRows
      path={path}
      add={t("Add an intervention on a date")}
      name={(place) => t("Intervention {place}", { place })}
      fresh={() => ({ day: 30, set: first ? { [first.name]: first.value } : {} })}
      others={
        model && [
          [t("Add campaign rounds"), { day: 30, every: 30, move: { from, to, amount: `0.1 * ${from}` } }],
          [t("Add arriving cases"), { day: 30, move: { to: cases, amount: 10 } }],
          [
            t("Add a measure that cases set off"),
            { when: `${cases} > 1000`, for: 28, set: lever ? { [lever.name]: `0.5 * ${lever.name}` } : {} },
          ],
        ]
      }
    >
      {(row) => <Change path={row} />}
    </ListRows>
  );
}

/** The keys that a change has say which kind it is, so an emptied field keeps its key. */
function Change({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const { at } = useForm();
  const has = (key: string): boolean => at([...path, key]) !== undefined;
  const field = (key: string, label: string, placeholder?: string): ReactNode => (
    <Amount path={[...path, key]} label={label} placeholder={placeholder} keeps={placeholder === undefined} />
  );
  const isMove = has("move") && !has("set");
  return (
    <>
      {has("when") ? (
        <Trigger path={path} />
      ) : has("every") ? (
        <>
          {field("day", t("First round, day or date"))}
          {field("every", t("Days between rounds"))}
          {field("until", t("No rounds from"), t("the end"))}
        </>
      ) : (
        <>
          {field("day", isMove ? t("On day or date") : t("From day or date"))}
          {!isMove && field("until", t("Until"), t("the end"))}
        </>
      )}
      {!has("when") && !isMove && (has("every") || has("for")) && field("for", t("Days that it lasts"), t("the end"))}
      {!isMove && field("over", t("Days to phase in"), "0")}
      {has("move") && <Moves path={[...path, "move"]} />}
      {(has("when") || has("every") || has("name")) && (
        <Words path={[...path, "name"]} label={t("Name in the results")} />
      )}
      {!isMove && (
        <InputRows path={[...path, "set"]} add={t("Set a value")} fresh={({ value }) => value} parametersOnly>
          {(row) => <Amount path={row} label={t("Value")} keeps />}
        </InputRows>
      )}
    </>
  );
}

function Trigger({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const { at, setKeys } = useForm();
  const [when, until, length] = ["when", "until", "for"].map((key) => at([...path, key]));
  const isLevel = /[<>=]/.test(`${until}`);
  const ending = until !== undefined ? (isLevel ? "level" : "day") : length !== undefined ? "length" : "never";
  const { name = "t", isAbove = true, level = "" } = levelOf(scalar(when)) ?? {};
  const keys: Record<string, object> = {
    level: { until: `${name} ${isAbove ? "<" : ">"} ${Number(level) * (isAbove ? 0.5 : 2) || 100}` },
    length: { for: 28 },
    day: { until: 180 },
  };
  return (
    <>
      <Condition path={[...path, "when"]} label={t("Starts when")} />
      <Choice
        label={t("It ends")}
        value={ending}
        options={[
          ["length", t("after some days")],
          ["level", t("at another level")],
          ["day", t("on a date")],
          ["never", t("never")],
        ]}
        onChange={(choice = "") => setKeys({ until: undefined, for: undefined, ...keys[choice] }, path)}
      />
      {ending === "level" && <Condition path={[...path, "until"]} label={t("Ends when")} />}
      {ending === "day" && <Amount path={[...path, "until"]} label={t("On day or date")} keeps />}
      {length !== undefined && <Amount path={[...path, "for"]} label={t("Days that it lasts")} keeps />}
    </>
  );
}
