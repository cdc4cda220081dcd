"use client";

import { say } from "@wabah/base";
import { METHODS } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Check } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import { parameterOptions } from "../models/parameter-options";
import { Section } from "../shell/section";
import { Distribution } from "./distribution";
import { Amount, Pick, useForm } from "./form";
import { around, useInputs, useScenarioNames } from "./inputs";
import { InputRows, ListRows } from "./rows";

function Correlations(): ReactNode {
  const { t } = useLocale();
  const { at } = useForm();
  const varied = useInputs().filter(({ name }) => at(["vary", name]) !== undefined);
  if (varied.length < 2 && at(["correlate"]) === undefined) return null;
  return (
    <ListRows
      path={["correlate"]}
      add={t("Draw two inputs together")}
      name={(place) => t("Correlation {place}", { place })}
      fresh={() => ({ inputs: varied.slice(0, 2).map(({ name }) => name), rank: 0.5 })}
    >
      {(row) => (
        <>
          <Pick path={[...row, "inputs", 0]} label={t("Input")} options={parameterOptions(varied)} />
          <Pick path={[...row, "inputs", 1]} label={t("Moves with")} options={parameterOptions(varied)} />
          <Amount path={[...row, "rank"]} label={t("Rank correlation, from -1 to 1")} />
        </>
      )}
    </ListRows>
  );
}

type Sampled = [path: Path, label: string, size: string, usual: number];

export function Sampling(): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const { at, set } = useForm();
  const stages: Sampled[] = [
    [["uncertainty"], t("Uncertainty: bands on the curves, and intervals on the outcomes"), "samples", 1000],
    ...Object.entries(METHODS).map(
      ([name, { purpose, size }]): Sampled => [["sensitivity", name], say(purpose, locale), size.key, size.usual],
    ),
  ];
  const isAlone = (path: Path): boolean =>
    path.length > 1 && Object.keys(at(["sensitivity"]) ?? {}).filter((key) => key !== "scenario").length === 1;
  const [baseline, ...others] = useScenarioNames();
  return (
    <Section
      anchor="uncertainty-and-sensitivity"
      title={t("Uncertainty and sensitivity")}
      note={t(
        "Say which inputs are uncertain, and then what to work out from them. A fit's own uncertainty is included by itself.",
      )}
    >
      <InputRows path={["vary"]} add={t("Vary an input")} fresh={(input) => ({ uniform: around(input, 1.5) })}>
        {(row) => <Distribution path={row} of={`${row.at(-1)}`} />}
      </InputRows>
      <Correlations />
      {stages.map(([path, label, size, usual]) => (
        <fieldset key={label} className="row" aria-label={label}>
          <Check
            label={label}
            value={at(path) !== undefined}
            onChange={(isOn) =>
              set(!isOn && isAlone(path) ? ["sensitivity"] : path, isOn ? { [size]: usual } : undefined)
            }
          />
          {at(path) !== undefined && <Amount path={[...path, size]} label={t("Samples")} />}
        </fieldset>
      ))}
      {at(["sensitivity"]) !== undefined && others.length > 0 && (
        <div className="row">
          <Pick
            path={["sensitivity", "scenario"]}
            label={t("Scenario to explain")}
            options={[["", baseline], ...others]}
          />
        </div>
      )}
    </Section>
  );
}
