"use client";

import { toDigits } from "@wabah/base";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Choice, NumberField, type Value, ValueField } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import type { Option } from "../shell/query-fields";
import { Amount, scalar, useForm } from "./form";

/** A condition as simple as `I > 1000`. Nothing for any other. */
export function levelOf(condition: Value): { name: string; isAbove: boolean; level: string } | undefined {
  const [, name, sign, level] = /^\s*([\p{L}\p{N}_]+(?:\[[^\]]*\])?)\s*([<>])([^<>=]*)$/u.exec(`${condition}`) ?? [];
  return name === undefined ? undefined : { name, isAbove: sign === ">", level: level.trim() };
}

function useOptions(items: readonly { name?: string; label?: string }[] = []): Option[] {
  const { term } = useLocale();
  return items.flatMap(({ name, label }): Option[] =>
    name ? [[name, label ? `${term(label)} (${name})` : name]] : [],
  );
}

/** In words where it is simple enough, and otherwise as it was typed. */
export function Condition({ path, label }: { path: Path; label: string }): ReactNode {
  const { t } = useLocale();
  const { at, set, model } = useForm();
  const { compartments = [], flows = [], definitions = [] } = model ?? {};
  const options = useOptions([...compartments, ...flows, ...definitions]);
  const simple = levelOf(scalar(at(path)));
  if (!simple) return <Amount path={path} label={label} kind="text" keeps />;
  const write = ({ name, isAbove, level }: typeof simple): void => set(path, `${name} ${isAbove ? ">" : "<"} ${level}`);
  return (
    <>
      <Choice
        label={label}
        value={simple.name}
        options={options}
        onChange={(name = "") => write({ ...simple, name })}
      />
      <Choice
        label={t("Direction")}
        value={simple.isAbove ? ">" : "<"}
        options={[
          [">", t("rises above")],
          ["<", t("falls below")],
        ]}
        onChange={(sign) => write({ ...simple, isAbove: sign === ">" })}
      />
      <ValueField
        label={t("Level")}
        value={simple.level && Number.isFinite(Number(simple.level)) ? Number(simple.level) : simple.level}
        onChange={(level = "") => write({ ...simple, level: `${level}` })}
      />
    </>
  );
}

export function Moves({ path }: { path: Path }): ReactNode {
  const moves = useForm().at(path);
  if (!Array.isArray(moves)) return <Move path={path} />;
  return [...moves.keys()].map((index) => <Move key={index} path={[...path, index]} />);
}

function Move({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const { at, setKeys, model } = useForm();
  const options: Option[] = [...useOptions(model?.compartments), ["", t("outside the population")]];
  const [from, to, amount] = ["from", "to", "amount"].map((key) => scalar(at([...path, key]))?.toString());
  const [, factor, whole] = /^\s*([\d.e-]+)\s*\*\s*(.*?)\s*$/.exec(amount ?? "") ?? [];
  const share = from !== undefined && whole === from && Number.isFinite(Number(factor)) ? Number(factor) : undefined;
  const shareOf = (source: string | undefined, part: number): string | number =>
    source ? `${toDigits(part, 12)} * ${source}` : 10;
  return (
    <>
      <Choice
        label={t("Move people from")}
        value={from}
        options={options}
        onChange={(name) => setKeys({ from: name, ...(share !== undefined && { amount: shareOf(name, share) }) }, path)}
      />
      <Choice label={t("Move them to")} value={to} options={options} onChange={(name) => setKeys({ to: name }, path)} />
      {from !== undefined && (
        <Choice
          label={t("How many")}
          value={share === undefined ? "number" : "share"}
          options={[
            ["share", t("a share of them")],
            ["number", t("a number of people")],
          ]}
          onChange={(kind) => setKeys({ amount: kind === "share" ? shareOf(from, 0.1) : 1000 }, path)}
        />
      )}
      {share === undefined ? (
        <Amount path={[...path, "amount"]} label={t("Number of people")} keeps />
      ) : (
        <NumberField
          label={t("Share, in %")}
          value={toDigits(100 * share, 12)}
          onChange={(percent) => setKeys({ amount: shareOf(from, percent / 100) }, path)}
        />
      )}
    </>
  );
}
