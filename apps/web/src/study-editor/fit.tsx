"use client";

import { labelOf } from "@wabah/base";
import { withParts } from "@wabah/core/format";
import type { Reading } from "@wabah/tables";
import { looksCumulative } from "@wabah/tables";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { ReadingForm } from "../data/reading-form";
import { usePreview } from "../data/use-preview";
import { Check, Choice } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import type { Option } from "../shell/query-fields";
import { Section } from "../shell/section";
import { Breaks } from "./breaks";
import { Drift, ForecastSwitch, rangeOf } from "./drift";
import { Amount, Pick, scalar, useForm } from "./form";
import { around, fewMembers, useInputs } from "./inputs";
import { Intervals, Prior } from "./posterior";
import { InputRows, ListRows } from "./rows";
import { DAYS_WITH_DATA } from "./span";

export function Fit({ datasets }: { datasets: readonly string[] }): ReactNode {
  const { t } = useLocale();
  const { at, setKeys, model } = useForm();
  const inputs = useInputs();
  const dataset = scalar(at(["data", "dataset"]))?.toString();
  const { dataset: _, ...reading } = (dataset === undefined ? {} : at(["data"])) as Reading & { dataset?: string };
  const preview = usePreview(dataset, reading);
  const title = t("Fit to data");
  if (at(["data"]) !== undefined && dataset === undefined)
    return (
      <Section
        anchor="fit-to-data"
        title={title}
        note={t("This study joins several tables, or reads a file. Edit that part on the YAML tab.")}
      />
    );

  const names = Object.keys(preview.columns ?? {});
  const columns: Option[] = [
    ...names,
    ...names.map((name): Option => [`diff([${name}])`, t("the rise in {name} from row to row", { name })]),
  ];
  const flows =
    model?.flows.flatMap(({ name, label, by }) => (name ? withParts(model, { name, label, by }) : [])) ?? [];
  const levels = model?.compartments.flatMap((one) => withParts(model, one)) ?? [];
  const definitions = model?.definitions.flatMap((one) => fewMembers(model, one)) ?? [];
  const quantities: Option[] = [
    ...flows.map(
      (flow): Option => [`new(${flow.name})`, t("{name}, counted over the row's period", { name: labelOf(flow) })],
    ),
    ...[...levels, ...definitions].map(
      (level): Option => [level.name, t("{name}, on the day", { name: labelOf(level) })],
    ),
    ...levels
      .filter(({ name }) => model?.flows.some(({ to }) => to?.split("[")[0] === name.split("[")[0]))
      .map(
        (level): Option => [
          `new(${level.name})`,
          t("{name}, those added in the row's period", { name: labelOf(level) }),
        ],
      ),
    ...definitions.map(
      (rate): Option => [`new(${rate.name})`, t("{name}, counted over the row's period", { name: labelOf(rate) })],
    ),
  ];
  const observation = (): object => {
    const name = preview.main ?? "";
    const values = preview.columns?.[name] ?? [];
    const isTotal = flows.length > 0 && looksCumulative(name, values);
    return { model: quantities[0]?.[0], column: isTotal ? `diff([${name}])` : name };
  };
  const choose = (name: string | undefined): void => {
    const isOwnSpan = at(["days"]) !== undefined && at(["days"]) !== DAYS_WITH_DATA;
    setKeys({ ...(isOwnSpan ? {} : { days: name && DAYS_WITH_DATA }), data: name && { dataset: name } });
  };
  const methods: Option[] = [
    ["", t("least squares")],
    ["poisson", t("Poisson, for counts")],
    ["negative-binomial", t("negative binomial, for noisy counts")],
    ["euler", t("Euler steps")],
  ];
  const isForecast = at(["fit", "drift"]) !== undefined;
  const first =
    inputs.find(({ name }) => model?.flows.some(({ infection, rate }) => infection && rate.startsWith(`${name} *`))) ??
    inputs[0];

  return (
    <Section
      anchor="fit-to-data"
      title={title}
      note={<Link href="/data">{t("Upload a table to choose it here")}</Link>}
    >
      <div className="row">
        <Choice label={t("Dataset")} value={dataset} options={[["", t("none")], ...datasets]} onChange={choose} />
        {(names.length > 0 || at(["fit"]) !== undefined) && (
          <Check
            label={t("Fit the model to it")}
            value={at(["fit"]) !== undefined}
            onChange={(isOn) =>
              setKeys({
                fit: isOn ? { observe: [observation()], estimate: rangeOf(first) } : undefined,
                forecast: undefined,
              })
            }
          />
        )}
      </div>
      {dataset !== undefined && (
        <div aria-busy={preview.isStale}>
          <ReadingForm reading={reading} preview={preview} onChange={(options) => setKeys(options, ["data"])} />
        </div>
      )}
      {at(["fit"]) !== undefined && (
        <>
          <div className="row">
            <ForecastSwitch first={first} />
            {!isForecast && (
              <>
                <Pick path={["fit", "method"]} label={t("Method")} options={methods} />
                <Amount path={["fit", "holdOut"]} label={t("Last days to test the forecast on")} placeholder="0" />
              </>
            )}
          </div>
          <ListRows
            path={["fit", "observe"]}
            add={t("Match another column")}
            name={(place) => t("Observation {place}", { place })}
            fresh={observation}
          >
            {(row) => (
              <>
                <Pick path={[...row, "column"]} label={t("Column")} options={columns} />
                <Pick path={[...row, "model"]} label={t("What it is in the model")} options={quantities} />
              </>
            )}
          </ListRows>
          {isForecast ? (
            <Drift />
          ) : (
            <>
              <InputRows path={["fit", "estimate"]} add={t("Estimate an input")} fresh={(input) => around(input, 10)}>
                {(row) => <Estimate path={row} />}
              </InputRows>
              <Intervals />
            </>
          )}
        </>
      )}
      {names.length > 0 && (
        <InputRows path={["inputs"]} add={t("Make a parameter follow a column")} fresh={() => names[0]} parametersOnly>
          {(row) => <Pick path={row} label={t("Column")} options={columns} />}
        </InputRows>
      )}
    </Section>
  );
}

/** An estimate is a bare range until it is given a break or a prior. */
function Estimate({ path }: { path: Path }): ReactNode {
  const { t } = useLocale();
  const range = Array.isArray(useForm().at(path)) ? path : [...path, "range"];
  return (
    <>
      <Amount path={[...range, 0]} label={t("At least")} />
      <Amount path={[...range, 1]} label={t("At most")} />
      <Prior path={path} />
      <Breaks path={path} />
    </>
  );
}
