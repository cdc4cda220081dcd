"use client";

import { entry } from "@wabah/base";
import type { ModelDescription } from "@wabah/core";
import { createContext, type ReactNode, use } from "react";
import { Choice, TextField, type Value, ValueField } from "../forms/fields";
import { type Path, withKey, withValue } from "../forms/yaml-edits";
import type { Option } from "../shell/query-fields";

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
