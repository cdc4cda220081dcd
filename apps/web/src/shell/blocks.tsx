import type { Message, Problem, Warning } from "@wabah/base";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { faultText, messageText } from "./fault-text";
import { FittedTable } from "./fitted-table";

export { Scroll } from "./scroll";

/** `titles` head columns of text, `numbers` those of figures after them, and `after` any text after those. */
export function Table({
  titles,
  numbers = [],
  after = [],
  children,
}: {
  titles: ReactNode[];
  numbers?: ReactNode[];
  after?: ReactNode[];
  children: ReactNode;
}): ReactNode {
  const columns = [titles, numbers, after].flatMap((group) =>
    group.map((title) => ({ title, className: group === numbers ? "number" : undefined })),
  );
  return (
    <FittedTable>
      <thead>
        <tr>
          {[...columns.entries()].map(([place, { title, className }]) => (
            <th key={place} scope="col" className={className}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </FittedTable>
  );
}

const MOST_OPEN_WARNINGS = 6;

/** A warning, or the cause of a failure, in the reader's language. */
export function Worded({ message }: { message: Message | null | undefined }): ReactNode {
  const locale = useLocale();
  return message && messageText(message, locale);
}

export function Warnings({ warnings = [] }: { warnings?: readonly Warning[] }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const messages = [...new Set(warnings.map((warning) => messageText(warning, locale)))];
  const listOf = (some: string[]): ReactNode => (
    <ul>
      {some.map((message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  );
  if (messages.length === 0) return null;
  return (
    <aside className="warnings" aria-label={t("Warnings")}>
      {listOf(messages.slice(0, MOST_OPEN_WARNINGS))}
      {messages.length > MOST_OPEN_WARNINGS && (
        <details>
          <summary>{t("{count} more", { count: messages.length - MOST_OPEN_WARNINGS })}</summary>
          {listOf(messages.slice(MOST_OPEN_WARNINGS))}
        </details>
      )}
    </aside>
  );
}

export function Faults({ errors, withLines }: { errors?: readonly Problem[]; withLines?: boolean }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const sentences = (errors ?? []).map((error) => {
    const place = withLines && error.line ? `${t("Line {line}", { line: error.line })}: ` : "";
    return place + faultText(error, locale);
  });
  if (sentences.length === 0) return null;
  return (
    <div className="warnings faults" role="alert">
      {[...new Set(sentences)].map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    </div>
  );
}

export function Facts({
  facts,
  wide,
}: {
  wide?: boolean;
  facts: readonly (readonly [term: string, value: ReactNode])[];
}): ReactNode {
  return (
    <dl className={wide ? "facts wide" : "facts"}>
      {facts
        .filter(([, value]) => value !== null && value !== undefined && value !== false)
        .map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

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
