"use client";

import { type Locale, numberOf } from "@wabah/core/format";
import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { type Option, Options } from "../shell/blocks";

export type Value = string | number | undefined;

/** The language's own decimal mark is tried first, so 1.200 is twelve hundred in Indonesian. 0,5 is a half in both. */
function typedNumber(text: string, { language }: Locale): number {
  const marks = language === "id" ? (["comma", "point"] as const) : (["point", "comma"] as const);
  return marks.map((mark) => numberOf(text.trim(), mark)).find(Number.isFinite) ?? Number.NaN;
}

interface FieldProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
  placeholder?: string;
  /** Keeps the label for screen readers alone. */
  bare?: boolean;
}

/** Shows what is being typed while it has the focus, and afterwards what that was taken for. */
export function TextField({
  label,
  value,
  onChange,
  placeholder,
  bare,
  kind = "text",
  invalid,
}: FieldProps<string | undefined> & {
  kind?: "text" | "long" | "date" | "number";
  invalid?(text: string): boolean;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <label className={`stacked as-${kind}`}>
      <span className={bare ? "unseen" : undefined}>{label}</span>
      <input
        className="field"
        type={kind === "date" ? "date" : "text"}
        value={typed ?? value ?? ""}
        placeholder={placeholder}
        aria-invalid={typed !== undefined && invalid?.(typed)}
        onBlur={() => setTyped(undefined)}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(target.value.trim() || undefined);
        }}
      />
    </label>
  );
}

/** A number in either language's format, or else an expression or a date, which stays as typed. */
export function ValueField({
  value,
  onChange,
  ...rest
}: FieldProps<Value> & { invalid?(text: string): boolean }): ReactNode {
  const locale = useLocale();
  const read = (text: string | undefined): Value => {
    const number = typedNumber(text ?? "", locale);
    // In an expression such as 0,5 * beta. Between a function's arguments a comma keeps its meaning.
    return Number.isNaN(number) ? text?.replace(/(?<![a-z]\w*\(.*)(\d),(\d)/gi, "$1.$2") : number;
  };
  return (
    <TextField
      {...rest}
      kind="number"
      value={typeof value === "number" ? locale.exact(value) : value}
      onChange={(text) => onChange(read(text))}
    />
  );
}

export function NumberField({ onChange, ...rest }: FieldProps<number>): ReactNode {
  const locale = useLocale();
  return (
    <ValueField
      {...rest}
      invalid={(text) => Number.isNaN(typedNumber(text, locale))}
      onChange={(value) => typeof value === "number" && onChange(value)}
    />
  );
}

/** A value that is not among the options is offered too, so that showing a form never changes it. */
export function Choice({
  label,
  value = "",
  onChange,
  options,
  bare,
}: FieldProps<string | undefined> & { options: readonly Option[] }): ReactNode {
  const isKnown = options.some((option) => String([option].flat()[0]) === value);
  return (
    <label className="stacked">
      <span className={bare ? "unseen" : undefined}>{label}</span>
      <select value={value} onChange={({ target }) => onChange(target.value || undefined)}>
        <Options options={isKnown ? options : [value, ...options]} />
      </select>
    </label>
  );
}

export function Check({ label, value, onChange }: FieldProps<boolean>): ReactNode {
  return (
    <label>
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

export function Button({
  children,
  onClick,
  label,
  quiet,
  disabled,
}: {
  children: ReactNode;
  onClick(): void;
  label?: string;
  quiet?: boolean;
  disabled?: boolean;
}): ReactNode {
  return (
    <button
      type="button"
      className={quiet ? "quiet" : undefined}
      aria-label={label}
      disabled={disabled}
      onClick={onClick}
    >
      {children}
    </button>
  );
}

/** Some fields that belong together, and the button that takes them away. */
export function Row({ name, onRemove, children }: { name: string; onRemove(): void; children: ReactNode }): ReactNode {
  const { t } = useLocale();
  return (
    <fieldset className="row" aria-label={name}>
      {children}
      <Button quiet label={t("Remove {name}", { name })} onClick={onRemove}>
        ✕
      </Button>
    </fieldset>
  );
}
