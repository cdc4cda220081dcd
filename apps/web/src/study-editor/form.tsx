"use client";

import { entry } from "@wabah/base";
import type { ModelDescription } from "@wabah/core";
import { eachMember } from "@wabah/core/format";
import { createContext, type ReactNode, use } from "react";
import { useLocale } from "#locale";
import { Button, Choice, Row, TextField, type Value, ValueField } from "../forms/fields";
import { type Path, withKey, withValue } from "../forms/yaml-edits";
import { parameterOptions } from "../models/parameter-label";
import type { Option } from "../shell/blocks";

/** The study's text is the only state. Every field reads from it, and writes to it, by a path. */
export interface Form {
  /** Whatever is there, as the text may be faulty. */
  at(path: Path): unknown;
  set(path: Path, value: unknown): void;
  /** Several keys of the top level, or of the mapping at a path, as one edit. */
  setKeys(values: object, path?: Path): void;
  /** Values at any paths, as one edit. */
  setEach(edits: readonly (readonly [Path, unknown])[]): void;
  /** Gives an entry of a mapping another key and value, in the same place. */
  rename(path: Path, key: string, value: unknown): void;
  model?: ModelDescription;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  return use(FormContext) as Form;
}

export function formOf(
  text: string,
  spec: object,
  model: ModelDescription | undefined,
  onChange: (text: string) => void,
): Form {
  return {
    at: (path) =>
      path.reduce<unknown>(
        (value, key) =>
          typeof value === "object" && value !== null ? entry(value as Record<string, unknown>, `${key}`) : undefined,
        spec,
      ),
    set: (path, value) => onChange(withValue(text, path, value)),
    setKeys: (values, path = []) =>
      onChange(Object.entries(values).reduce((edited, [key, value]) => withValue(edited, [...path, key], value), text)),
    setEach: (edits) => onChange(edits.reduce((edited, [path, value]) => withValue(edited, path, value), text)),
    rename: (path, key, value) => onChange(withKey(withValue(text, path, value), path, key)),
    model,
  };
}

export function scalar(value: unknown): Value {
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

interface BoundProps {
  path: Path;
  label: string;
  placeholder?: string;
}

/** Emptying an item of a list must not move the others up. */
function setter({ set }: Form, path: Path): (value: Value) => void {
  return (value) => set(path, value ?? (typeof path.at(-1) === "number" ? null : undefined));
}

export function Words({ path, ...rest }: BoundProps & { kind?: "long" | "date" }): ReactNode {
  const form = useForm();
  return <TextField {...rest} value={scalar(form.at(path))?.toString()} onChange={setter(form, path)} />;
}

/** `keeps` is for a value whose key is a row of the form, which must stay while the field is empty. */
export function Amount({ path, keeps, ...rest }: BoundProps & { keeps?: boolean; kind?: "text" }): ReactNode {
  const form = useForm();
  return (
    <ValueField
      {...rest}
      value={scalar(form.at(path))}
      onChange={keeps ? (value) => form.set(path, value ?? null) : setter(form, path)}
    />
  );
}

export function Pick({ path, ...rest }: BoundProps & { options: readonly Option[] }): ReactNode {
  const form = useForm();
  return <Choice {...rest} value={scalar(form.at(path))?.toString()} onChange={setter(form, path)} />;
}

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

export function useScenarioNames(): string[] {
  const { at } = useForm();
  return Object.keys(at(["scenarios"]) ?? {}).flatMap(
    (index) => scalar(at(["scenarios", index, "name"]))?.toString() ?? [],
  );
}

export interface Input {
  name: string;
  label?: string;
  /** Its usual value, or 1 for a compartment that is worked out from others. */
  value: number;
  range?: readonly [number | null, number | null];
}

export function useInputs(parametersOnly = false): Input[] {
  const { t } = useLocale();
  const { model } = useForm();
  const compartments = (parametersOnly ? [] : (model?.compartments.flatMap((one) => fewMembers(model, one)) ?? [])).map(
    ({ name, label = name, initial }): Input => ({
      name,
      label: t("{label} on day 0", { label }),
      value: Number.isFinite(Number(initial)) ? Number(initial) : 1,
      range: [0, null],
    }),
  );
  // Those with no groups come first, since they are what is most often varied.
  const [plain, members] = [false, true].map((isMember) =>
    (model?.parameters ?? []).filter(({ name }) => name.includes("[") === isMember),
  );
  return [...plain, ...members, ...compartments];
}

/** A list of thousands is no help. The YAML tab can name any member. */
export function fewMembers<T extends { name: string; by?: string[] }>(model: ModelDescription, item: T): T[] {
  const members = eachMember(model, item);
  return members.length > MOST_MEMBERS ? [] : members;
}

const MOST_MEMBERS = 64;

/** Values some times below and above an input's own, within its range. */
export function around({ value, range }: Input, times: number): [number, number] {
  const ends = value === 0 ? [0, 0.1] : [value / times, value * times].sort((a, b) => a - b);
  return ends.map((end) =>
    Math.min(range?.[1] ?? Infinity, Math.max(range?.[0] ?? -Infinity, Number(end.toPrecision(3)))),
  ) as [number, number];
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
