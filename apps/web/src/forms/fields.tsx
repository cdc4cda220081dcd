"use client";

import { type ReactNode, useRef, useState } from "react";
import { useLocale } from "#locale";
import { type Option, Options } from "../shell/query-fields";
import { shownExpression, typedExpression, typedNumber } from "./typed";

export type Value = string | number | undefined;

interface FieldProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
  placeholder?: string;
  /** Keeps the label for screen readers alone. */
  bare?: boolean;
  onBlur?(): void;
}

/** Shows what is being typed while it has the focus, and afterwards what that was taken for. */
export function TextField({
  label,
  value,
  onChange,
  placeholder,
  bare,
  kind = "text",
  faultOf,
  onFocus,
  onBlur,
}: FieldProps<string | undefined> & {
  kind?: "text" | "long" | "date" | "number";
  faultOf?(text: string): string | undefined;
  onFocus?(): void;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const fault = typed === undefined ? undefined : faultOf?.(typed);
  return (
    <label className={`stacked as-${kind}`}>
      <span className={bare ? "unseen" : undefined}>{label}</span>
      <input
        className="field"
        type={kind === "date" ? "date" : "text"}
        value={typed ?? value ?? ""}
        placeholder={placeholder}
        aria-invalid={fault !== undefined}
        onFocus={onFocus}
        onBlur={() => {
          setTyped(undefined);
          onBlur?.();
        }}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(target.value.trim() || undefined);
        }}
      />
      {fault && <small className="field-fault">{fault}</small>}
    </label>
  );
}

/** A number, an expression or a date, with its numbers in the language's format. */
export function ValueField({ value, onChange, ...rest }: FieldProps<Value> & { kind?: "text" }): ReactNode {
  const { language, exact } = useLocale();
  const read = (text: string): Value => {
    const number = typedNumber(text, language);
    return Number.isNaN(number) ? typedExpression(text, language) : number;
  };
  return (
    <TextField
      kind="number"
      {...rest}
      value={typeof value === "number" ? exact(value) : value && shownExpression(value, language)}
      onChange={(text) => onChange(text && read(text))}
    />
  );
}

/** A number, or a fraction such as 1/14. Any other text puts back the value from before, and not that of its first keys. */
export function NumberField({ value, onChange, ...rest }: FieldProps<number>): ReactNode {
  const { t, language, exact } = useLocale();
  const before = useRef(value);
  const read = (text = ""): number => {
    const [top, bottom = 1, ...more] = text.split("/").map((part) => typedNumber(part, language));
    return more.length === 0 ? top / bottom : Number.NaN;
  };
  return (
    <TextField
      {...rest}
      kind="number"
      value={exact(value)}
      faultOf={(text) => (text && !Number.isFinite(read(text)) ? t("Type a number") : undefined)}
      onFocus={() => {
        before.current = value;
      }}
      onChange={(text) => onChange(Number.isFinite(read(text)) ? read(text) : before.current)}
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
