"use client";

import { entry } from "@wabah/base";
import type { ModelOutline } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Button, Check } from "../forms/fields";
import { readYaml, withValue } from "../forms/yaml-edits";

const MOST_BOXES = 200;

/** Marks the infected compartments in the text. SBML has no such marks, so an imported model starts with none. */
export function InfectedBoxes({
  model,
  suggested,
  text,
  onChange,
}: {
  model: ModelOutline;
  suggested: string[];
  text: string;
  onChange(text: string): void;
}): ReactNode {
  const { t } = useLocale();
  const written = readYaml(text)?.compartments;
  if (typeof written !== "object" || written === null) return null;
  const specOf = (name: string): unknown => entry(written as Record<string, unknown>, name);
  const isMarked = (name: string): boolean => (specOf(name) as { infected?: unknown } | undefined)?.infected === true;
  const marked = (source: string, name: string, infected: boolean): string =>
    typeof specOf(name) === "object"
      ? withValue(source, ["compartments", name, "infected"], infected || undefined)
      : withValue(source, ["compartments", name], { initial: specOf(name), infected });
  const names = model.compartments.map(({ name }) => name).filter((name) => specOf(name) !== undefined);
  return (
    <fieldset className="boxes">
      <legend>{t("Infected compartments")}</legend>
      {names.slice(0, MOST_BOXES).map((name) => (
        <Check
          key={name}
          label={name}
          value={isMarked(name)}
          onChange={(infected) => onChange(marked(text, name, infected))}
        />
      ))}
      {suggested.length > 0 && !names.some(isMarked) && (
        <p className="note">
          {t("R0 needs these marks. The model's structure suggests {names}.", { names: suggested.join(", ") })}{" "}
          <Button onClick={() => onChange(suggested.reduce((source, name) => marked(source, name, true), text))}>
            {t("Tick those")}
          </Button>
        </p>
      )}
    </fieldset>
  );
}
