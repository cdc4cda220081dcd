"use client";

import { labelOf } from "@wabah/base";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Choice } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import type { Option } from "../shell/query-fields";
import { Section } from "../shell/section";
import { Amount, Pick, scalar, useForm, Words } from "./form";
import { around, useInputs, useScenarioNames } from "./inputs";
import { InputRows, ListRows } from "./rows";

/** `rankings` are the parameters by which the model allocates. */
export function Optimise({ rankings }: { rankings: readonly string[] }): ReactNode {
  const { t } = useLocale();
  const { outcomes, ranges } = useChoices();
  const fresh = (place: number): object => ({
    name: t("Best plan {place}", { place }),
    minimise: outcomes[0]?.[0] ?? "r0()",
    ...(rankings.length > 0 ? { order: rankings[0] } : { adjust: ranges }),
  });
  return (
    <Section
      anchor="the-best-plan"
      title={t("The best plan")}
      note={t(
        "Finds the best order of a ranking, or the best values within ranges, and shows it beside the scenarios.",
      )}
    >
      <ListRows
        path={["optimise"]}
        add={t("Search for a best plan")}
        name={(place) => t("Best plan {place}", { place })}
        fresh={fresh}
      >
        {(row) => <Goal path={row} rankings={rankings} />}
      </ListRows>
    </Section>
  );
}

/** The outcomes of the model and the study, and a first range to adjust. */
function useChoices(): { outcomes: [string, string][]; ranges: object } {
  const { at, model } = useForm();
  const [input] = useInputs();
  const named = [...(model?.outcomes ?? []), ...Object.keys(at(["outcomes"]) ?? {}).map((name) => ({ name }))];
  return {
    outcomes: [...new Map(named.map((outcome) => [outcome.name, labelOf(outcome)]))],
    ranges: input ? { [input.name]: around(input, 10) } : {},
  };
}

function Goal({ path, rankings }: { path: Path; rankings: readonly string[] }): ReactNode {
  const { t } = useLocale();
  const { at, setKeys, rename } = useForm();
  const { outcomes, ranges } = useChoices();
  const aim = at([...path, "maximise"]) === undefined ? "minimise" : "maximise";
  const order = scalar(at([...path, "order"]))?.toString();
  const scenarios = useScenarioNames();
  const kinds = rankings.map((name): Option => [name, t("the order of {name}", { name })]);
  return (
    <>
      <Words path={[...path, "name"]} label={t("Name")} />
      <Choice
        label={t("Aim")}
        value={aim}
        options={[
          ["minimise", t("as low as can be")],
          ["maximise", t("as high as can be")],
        ]}
        onChange={(key) => key && rename([...path, aim], key, at([...path, aim]) ?? null)}
      />
      <Pick path={[...path, aim]} label={t("Outcome")} options={outcomes} />
      <Choice
        label={t("By choosing")}
        value={order}
        options={[...kinds, ["", t("values within ranges")]]}
        onChange={(name) => setKeys({ order: name, adjust: name ? undefined : ranges, method: undefined }, path)}
      />
      <Amount path={[...path, "keeping"]} label={t("Condition, if any")} kind="text" />
      {scenarios.length > 0 && (
        <Pick
          path={[...path, "scenario"]}
          label={t("Starting from")}
          options={[["", t("the study's own values")], ...scenarios]}
        />
      )}
      {order === undefined && (
        <InputRows path={[...path, "adjust"]} add={t("Adjust an input")} fresh={(input) => around(input, 10)}>
          {(row) => (
            <>
              <Amount path={[...row, 0]} label={t("From")} />
              <Amount path={[...row, 1]} label={t("To")} />
            </>
          )}
        </InputRows>
      )}
    </>
  );
}
