import { listRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { archive } from "../server/archive";
import { Action } from "../shell/action";
import { pathTo, searchOf } from "../shell/path";

/** The day of the model's values. Dated from today, its wave would pass for a forecast. */
const PAPER_START = "2023-05-02";

interface Question {
  question: string;
  answer: string;
  start: readonly [path: string, label: string];
  /** A bundled study that answers it. */
  example: string;
}

/** What people come to ask, each with a first step and a finished example. */
export function Questions(): ReactNode {
  const { t } = useLocale();
  const questions: Question[] = [
    {
      question: t("What comes next?"),
      answer: t("A forecast from your weekly or monthly table, and how well it would have done before."),
      start: ["/data", t("Forecast a table")],
      example: "nightly-forecast",
    },
    {
      question: t("What if we vaccinate faster?"),
      answer: t("Move the rates of first doses, second doses and boosters, and see cases and deaths follow."),
      start: [
        `/models/staged-vaccination?${searchOf({ "what-if": JSON.stringify({ start: PAPER_START }) })}`,
        t("Move the rates"),
      ],
      example: "vaccination-rates",
    },
    {
      question: t("Who should go first?"),
      answer: t("Set the supply of doses and order the age groups, or have the best order found."),
      start: ["/models/who-first/order", t("Order the groups")],
      example: "who-first",
    },
    {
      question: t("Will it take off?"),
      answer: t("The chance that a few cases in a school or a village become an outbreak, and its likely size."),
      start: ["/outbreak", t("Describe the place")],
      example: "school-outbreak",
    },
    {
      question: t("Is this paper's model right?"),
      answer: t("Type its equations, and get its R0, equilibria and stability to set against the paper's."),
      start: ["/edit/model", t("Write a model")],
      example: "mataram-endemic",
    },
  ];
  return (
    <ul className="questions">
      {questions.map(({ question, answer, start: [path, label], example }) => (
        <li key={path}>
          <h2>{question}</h2>
          <p className="note">{answer}</p>
          <div className="controls buttons">
            <Link href={path} prefetch={false}>
              {label}
            </Link>
            <Example study={example} question={question} />
          </div>
        </li>
      ))}
    </ul>
  );
}

/** Its newest result, or a new one if they have all been deleted. */
function Example({ study, question }: { study: string; question: string }): ReactNode {
  const { t } = useLocale();
  const [run] = listRuns(archive(), { study, status: ["succeeded"], limit: 1 });
  const text = t("See an example");
  const label = `${text}: ${question}`;
  return run ? (
    <Link href={pathTo("runs", run.id)} className="plain" prefetch={false} aria-label={label}>
      {text}
    </Link>
  ) : (
    <Action method="POST" path={pathTo("api", "studies", study, "runs")} next="/runs/{id}" label={label}>
      {text}
    </Action>
  );
}
