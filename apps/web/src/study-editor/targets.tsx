"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { parameterOptions } from "../models/parameter-options";
import { Section } from "../shell/section";
import { Amount, Pick, useForm, Words } from "./form";
import { around, useInputs } from "./inputs";
import { ListRows } from "./rows";

export function Targets(): ReactNode {
  const { t } = useLocale();
  const inputs = useInputs();
  const outcome = useForm().model?.outcomes[0]?.name ?? "r0()";
  const fresh = (place: number): object => ({
    name: t("Target {place}", { place }),
    adjust: inputs[0]?.name,
    within: inputs[0] && around(inputs[0], 10),
    until: `${outcome} <= 1`,
  });
  return (
    <Section
      anchor="targets"
      title={t("Targets")}
      note={t("Finds the value nearest the baseline's that meets a condition on the outcomes.")}
    >
      <ListRows
        path={["targets"]}
        add={t("Add a target")}
        name={(place) => t("Target {place}", { place })}
        fresh={fresh}
      >
        {(row) => (
          <>
            <Words path={[...row, "name"]} label={t("Name")} />
            <Pick path={[...row, "adjust"]} label={t("Input")} options={parameterOptions(inputs)} />
            <Amount path={[...row, "within", 0]} label={t("From")} />
            <Amount path={[...row, "within", 1]} label={t("To")} />
            <Amount path={[...row, "until"]} label={t("Condition")} kind="text" />
          </>
        )}
      </ListRows>
    </Section>
  );
}
