import type { Message, Problem, Warning } from "@wabah/base";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { faultText, messageText } from "./fault-text";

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
