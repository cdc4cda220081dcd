import type { ReactNode } from "react";

export type Option = string | readonly [value: string | number, label: string];

export function Options({ options }: { options: readonly Option[] }): ReactNode {
  return options
    .map((option) => (typeof option === "string" ? [option, option] : option))
    .map(([value, label]) => (
      <option key={value} value={value}>
        {label}
      </option>
    ));
}

/** A choice in a `QueryForm`. */
export function Select({
  label,
  name,
  value,
  options,
}: {
  label: string;
  name: string;
  value: string | number | undefined;
  options: readonly Option[];
}): ReactNode {
  return (
    <label>
      {label}
      <select name={name} defaultValue={value}>
        <Options options={options} />
      </select>
    </label>
  );
}

export function Tick({
  label,
  name,
  value,
  checked,
}: {
  label: string;
  name: string;
  value: string;
  checked: boolean;
}): ReactNode {
  return (
    <label>
      <input type="checkbox" name={name} value={value} defaultChecked={checked} />
      {label}
    </label>
  );
}
