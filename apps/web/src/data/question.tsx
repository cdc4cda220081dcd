"use client";

import { groupBy } from "@wabah/base";
import type { Answer, OpenQuestion, Reading } from "@wabah/tables";
import { type ReactNode, useId } from "react";
import { useLocale } from "#locale";
import { Choice } from "../forms/fields";
import { messageText } from "../shell/fault-text";
import type { Option } from "../shell/query-fields";
import { answerText, effectText, questionText, spanText } from "./question-words";

/** More answers than this are a list to choose from. */
const MOST_BUTTONS = 6;

interface QuestionProps {
  question: OpenQuestion;
  onAnswer(options: Reading): void;
}

/** Something that a table leaves open, with what each answer would make of it. */
export function Question({ question, onAnswer }: QuestionProps): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const id = useId();
  const { cause, isGuess, answers } = question;
  const others = answers.filter(({ set }) => !set.where);
  const picks = groupBy(
    answers.filter(({ set }) => set.where),
    ({ set }) => Object.keys(set.where ?? {})[0],
  );
  const lists = [...picks].map(([column, own]) => ({
    label: t("Rows whose {column} is", { column }),
    own,
    nameOf: ({ set }: Answer) => `${set.where?.[column]}`,
  }));
  if (others.length > MOST_BUTTONS)
    lists.push({ label: t("Answer"), own: others, nameOf: (answer) => answerText(question, answer, locale) });

  return (
    <fieldset className="question" aria-labelledby={id}>
      <h3 id={id}>{questionText(question, locale)}</h3>
      <p className="note cause">
        {messageText(cause, locale)} {isGuess && t("Until you choose, that guess stands.")}
      </p>
      <div className="row">
        {lists.map(({ label, own, nameOf }) => (
          <Choice
            key={label}
            label={label}
            value={undefined}
            options={[
              ["", t("choose")],
              ...own.map((answer): Option => {
                const name = nameOf(answer);
                return [name, answer.effect ? `${name}: ${spanText(answer.effect, locale)}` : name];
              }),
            ]}
            onChange={(name) => onAnswer(own.find((answer) => nameOf(answer) === name)?.set ?? {})}
          />
        ))}
      </div>
      {others.length <= MOST_BUTTONS && (
        <div className="answers">
          {others.map((answer) => (
            <button key={JSON.stringify(answer.set)} type="button" onClick={() => onAnswer(answer.set)}>
              <strong>{answerText(question, answer, locale)}</strong>
              <small>{effectText(question, answer, locale)}</small>
            </button>
          ))}
        </div>
      )}
    </fieldset>
  );
}
