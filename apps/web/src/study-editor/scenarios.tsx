"use client";

import type { ReactNode } from "react";
import { useLocale } from "#locale";
import type { Path } from "../forms/yaml-edits";
import { Section } from "../shell/blocks";
import { Amount, InputRows, ListRows, useInputs, Words } from "./form";

export function Values({ path, parametersOnly }: { path: Path; parametersOnly?: boolean }): ReactNode {
  const { t } = useLocale();
  return (
    <InputRows path={path} add={t("Set a value")} fresh={({ value }) => value} parametersOnly={parametersOnly}>
      {(row) => <Amount path={row} label={t("Value")} keeps />}
    </InputRows>
  );
}

export function Changes({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const [first] = useInputs(true);
  return (
    <ListRows
      path={path}
      add={t("Add an intervention on a date")}
      name={(place) => t("Intervention {place}", { place })}
      fresh={() => ({ day: 30, set: first ? { [first.name]: first.value } : {} })}
    >
      {(row) => (
        <>
          <Amount path={[...row, "day"]} label={t("From day or date")} />
          <Amount path={[...row, "until"]} label={t("Until")} placeholder={t("the end")} />
          <Amount path={[...row, "over"]} label={t("Days to phase in")} placeholder="0" />
          <Values path={[...row, "set"]} parametersOnly />
        </>
      )}
    </ListRows>
  );
}

export function Scenarios(): ReactNode {
  const { t } = useLocale();
  return (
    <Section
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
