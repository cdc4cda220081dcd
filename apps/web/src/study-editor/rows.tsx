"use client";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Button, Choice, Row } from "../forms/fields";
import type { Path } from "../forms/yaml-edits";
import { parameterOptions } from "../models/parameter-options";

import { useForm } from "./form";
import { type Input, useInputs } from "./inputs";

interface RowsProps {
  path: Path;
  /** The text of the button that adds a row. */
  add: string;
  children(path: Path): ReactNode;
}

/** A row for each item of a list. */
export function ListRows({
  path,
  add,
  name,
  fresh,
  others = [],
  children,
}: RowsProps & {
  name(place: number): string;
  fresh(place: number): object | string;
  /** Further kinds of row: the text of the button that adds each, and what it adds. */
  others?: [add: string, item: object][];
}): ReactNode {
  const { at, set } = useForm();
  const value = at(path);
  const items = Array.isArray(value) ? value : [];
  const append = (item: object | string): void =>
    items.length > 0 ? set([...path, items.length], item) : set(path, [item]);
  return (
    <div className="rows">
      {[...items.keys()].map((index) => (
        <Row
          key={index}
          name={name(index + 1)}
          onRemove={() => set(items.length > 1 ? [...path, index] : path, undefined)}
        >
          {children([...path, index])}
        </Row>
      ))}
      <Button quiet onClick={() => append(fresh(items.length + 1))}>
        + {add}
      </Button>
      {others.map(([label, item]) => (
        <Button quiet key={label} onClick={() => append(item)}>
          + {label}
        </Button>
      ))}
    </div>
  );
}

/** A row for each key of a mapping from the model's inputs. Choosing another input starts its row afresh. */
export function InputRows({
  path,
  add,
  fresh,
  parametersOnly,
  children,
}: RowsProps & { fresh(input: Input): unknown; parametersOnly?: boolean }): ReactNode {
  const { t } = useLocale();
  const { at, set, rename } = useForm();
  const inputs = useInputs(parametersOnly);
  const keys = Object.keys(at(path) ?? {});
  const free = inputs.filter(({ name }) => !keys.includes(name));
  return (
    <div className="rows">
      {[...keys.entries()].map(([place, key]) => (
        <Row key={place} name={key} onRemove={() => set(keys.length > 1 ? [...path, key] : path, undefined)}>
          <Choice
            label={t("Input")}
            value={key}
            options={parameterOptions(inputs.filter((input) => input.name === key || free.includes(input)))}
            onChange={(name) =>
              rename([...path, key], name as string, fresh(free.find((input) => input.name === name) as Input))
            }
          />
          {children([...path, key])}
        </Row>
      ))}
      {free.length > 0 && (
        <Button quiet onClick={() => set([...path, free[0].name], fresh(free[0]))}>
          + {add}
        </Button>
      )}
    </div>
  );
}
