"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import type { Path } from "../forms/yaml-edits";
import { Section } from "../shell/section";
import { Amount, Pick, useForm } from "./form";
import { around } from "./inputs";
import { InputRows } from "./rows";

export function Sweep(): ReactNode {
  const { t } = useLocale();
  const { at } = useForm();
  const fields = (row: Path): ReactNode => {
    const axis = at(row);
    if (Array.isArray(axis))
      return [...axis.keys()].map((index) => <Amount key={index} path={[...row, index]} label={t("Value")} />);
    return (
      <>
        <Amount path={[...row, "from"]} label={t("From")} />
        <Amount path={[...row, "to"]} label={t("To")} />
        <Amount path={[...row, "steps"]} label={t("Steps")} />
        <Pick
          path={[...row, "scale"]}
          label={t("Spacing")}
          options={[
            ["", t("even")],
            ["log", t("logarithmic")],
          ]}
        />
      </>
    );
  };
  return (
    <Section
      anchor="sweep"
      title={t("Sweep")}
      note={t("Each scenario is run at every point of a grid. One input gives curves, and two a heat map.")}
    >
      <InputRows
        path={["sweep"]}
        add={t("Sweep an input")}
        fresh={(input) => ({ from: around(input, 2)[0], to: around(input, 2)[1], steps: 10 })}
      >
        {fields}
      </InputRows>
    </Section>
  );
}
