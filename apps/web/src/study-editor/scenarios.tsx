"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import type { Path } from "../forms/yaml-edits";
import { Section } from "../shell/section";
import { Changes } from "./changes";
import { Amount, Words } from "./form";
import { InputRows, ListRows } from "./rows";

export function Values({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  return (
    <InputRows path={path} add={t("Set a value")} fresh={({ value }) => value}>
      {(row) => <Amount path={row} label={t("Value")} keeps />}
    </InputRows>
  );
}

export function Scenarios(): ReactNode {
  const { t } = useLocale();
  return (
    <Section
      anchor="scenarios"
      title={t("Scenarios")}
      note={t(
        "The first is the baseline. A value may be a number, or read another, as in 2 * gamma1. With data, the day “last” is that of its last row.",
      )}
    >
      <ListRows
        path={["scenarios"]}
        add={t("Add a scenario")}
        name={(place) => t("Scenario {place}", { place })}
        fresh={(place) => ({ name: t("Scenario {place}", { place }) })}
      >
        {(row) => (
          <>
            <Words path={[...row, "name"]} label={t("Scenario's name")} />
            <Values path={[...row, "set"]} />
            <Changes path={[...row, "changes"]} />
          </>
        )}
      </ListRows>
    </Section>
  );
}
