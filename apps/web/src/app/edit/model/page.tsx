import type { ReactNode } from "react";
import { startOf } from "../../../catalogue/starting-text";
import { getLocale } from "../../../locale/on-server";
import { ModelEditor } from "../../../model-editor/model-editor";
import { type PageProps, single } from "../../../server/query";
import { titled } from "../../../server/title";
import { Bulky } from "../../../shell/bulky";

export const generateMetadata = titled((t) => t("Write a model"));

const BLANK = `name: sir
compartments:
  S: N - I0
  I: { initial: I0, infected: true }
  R: 0
parameters:
  N: 100000
  I0: 10
  beta: 0.3
  gamma: 0.1
flows:
  - { name: infections, from: S, to: I, rate: beta * S * I / N }
  - { from: I, to: R, rate: gamma * I }
outcomes:
  peak: peak(I)
  cases: total(infections)
`;

export default async function EditModel({ searchParams }: PageProps): Promise<ReactNode> {
  const start = startOf("model", single(await searchParams, "from"), BLANK, await getLocale());
  return (
    <Bulky characters={start.text.length}>
      <ModelEditor key={start.draftKey} start={start} />
    </Bulky>
  );
}
