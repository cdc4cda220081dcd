"use client";

import { toDigits } from "@wabah/base";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Choice } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import type { Option } from "../shell/query-fields";
import { Amount, useForm } from "./form";
import { around, useInputs } from "./inputs";

interface Props {
  path: Path;
  /** The input's name. */
  of: string;
  /** For a prior, which may be left out: it then writes the whole of a new one, or nothing. */
  onChoose?(distribution: object | undefined): void;
}

export function Distribution({ path, of, onChoose }: Props): ReactNode {
  const { t } = useLocale();
  const { at, set } = useForm();
  const input = useInputs().find(({ name }) => name === of) ?? { name: "", value: 1 };
  const [low, high] = around(input, 1.5);
  const middle = input.value || high / 2;
  const share = middle > 0 && middle < 1 ? middle : 0.5;
  const kinds: Record<string, { name: string; fields: string[]; usual: number[] }> = {
    uniform: { name: t("uniform"), fields: [t("From"), t("To")], usual: [low, high] },
    loguniform: { name: t("log-uniform"), fields: [t("From"), t("To")], usual: [low || high / 10, high] },
    triangular: { name: t("triangular"), fields: [t("From"), t("Most likely"), t("To")], usual: [low, middle, high] },
    normal: {
      name: t("normal"),
      fields: [t("Mean"), t("Standard deviation")],
      usual: [middle, toDigits(Math.abs(middle / 10), 3)],
    },
    lognormal: {
      name: t("log-normal"),
      fields: [t("Mean of the logarithm"), t("Its standard deviation")],
      usual: [toDigits(Math.log(Math.abs(middle)), 3), 0.1],
    },
    beta: {
      name: t("beta, for a share"),
      fields: [t("First shape, a"), t("Second shape, b")],
      usual: [share, 1 - share].map((part) => toDigits(20 * part, 3)),
    },
    gamma: {
      name: t("gamma, for a rate or a duration"),
      fields: [t("Shape"), t("Scale: the mean over the shape")],
      usual: [100, toDigits(Math.abs(middle / 100), 3)],
    },
  };
  const kind = Object.keys(kinds).find((key) => at([...path, key]) !== undefined);
  // A beta's draws lie between 0 and 1, which would make nonsense of a population.
  const offered = Object.entries(kinds).filter(
    ([key]) => key !== "beta" || key === kind || (middle >= 0 && middle <= 1),
  );
  const options = offered.map(([key, { name }]): Option => [key, name]);
  const choose = onChoose ?? ((distribution?: object) => distribution && set(path, distribution));
  return (
    <>
      <Choice
        label={onChoose ? t("Prior") : t("Distribution")}
        value={kind}
        options={onChoose ? [["", t("any value in the range alike")], ...options] : options}
        onChange={(key) => choose(key ? { [key]: kinds[key].usual } : undefined)}
      />
      {kind &&
        kinds[kind].fields.map((label, index) => <Amount key={label} path={[...path, kind, index]} label={label} />)}
    </>
  );
}
