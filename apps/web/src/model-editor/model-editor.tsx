"use client";

import type { Problem } from "@wabah/base";
import { withTerms } from "@wabah/base";
import { analysisHeadline } from "@wabah/core/format";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { useLocale } from "#locale";
import { useEngine } from "../engine/use-engine";
import { CodeEditor } from "../forms/code-editor";
import { DraftNotice } from "../forms/draft-notice";
import { Button } from "../forms/fields";
import type { Start } from "../forms/use-draft";
import { saveDraft, useDraft } from "../forms/use-draft";
import { Equations } from "../models/definition";
import { Diagram } from "../models/diagram";
import { Reproduction } from "../models/reproduction";
import { Faults, Warnings } from "../shell/messages";
import { pathTo } from "../shell/path";
import { InfectedBoxes } from "./infected-boxes";
import { TableValues } from "./table-values";

export function ModelEditor({ start }: { start: Start }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const router = useRouter();
  const draft = useDraft(start.draftKey, start.text);
  const { text } = draft;
  const [file, setFile] = useState<{ name: string; content: Uint8Array }>();
  const [refusal, setRefusal] = useState<Problem[]>();
  const opened = useEngine("open", file);
  const checked = useEngine("check", text);
  const analysed = useEngine(
    "analyze",
    useMemo(() => (checked.solved === undefined ? undefined : { text: checked.solved }), [checked.solved]),
  );
  const model = useMemo(() => withTerms(checked.result?.model, locale), [checked.result, locale]);
  const drawing = useMemo(
    () => model && [<Diagram key="diagram" model={model} />, <Equations key="equations" model={model} />],
    [model],
  );

  const take = useEffectEvent((contents: string) => draft.change(contents));
  useEffect(() => {
    if (opened.result) take(opened.result.text);
  }, [opened.result]);

  const save = async (): Promise<void> => {
    const reply = await saveDraft("models", start, model?.name, text);
    setRefusal(reply.errors);
    if (reply.name === undefined) return;
    router.push(pathTo("models", reply.name));
  };
  const isBehind = checked.errors !== undefined || analysed.isStale;

  return (
    <>
      <header>
        <p className="eyebrow">{t("Write a model")}</p>
        <h1 aria-busy={isBehind}>
          {checked.errors || analysed.errors
            ? t("The model has a fault to mend")
            : analysed.result
              ? analysisHeadline(analysed.result, locale)
              : t("Solving…")}
        </h1>
        <div className="controls">
          <Button disabled={checked.isStale || checked.errors !== undefined} onClick={save}>
            {t("Save")}
          </Button>
          <label className="wrapping">
            {t("Open a YAML, JSON or SBML file")}
            <input
              type="file"
              onChange={async ({ target }) => {
                const [chosen] = target.files ?? [];
                if (chosen) setFile({ name: chosen.name, content: new Uint8Array(await chosen.arrayBuffer()) });
              }}
            />
          </label>
          <DraftNotice draft={draft} isStored={start.replaces !== undefined} />
        </div>
      </header>
      <Faults errors={opened.errors ?? refusal} withLines />
      <Warnings warnings={opened.errors ? [] : opened.result?.warnings} />
      <div className="halves">
        <div>
          <CodeEditor label={t("Model file")} text={text} onChange={draft.change} problems={checked.errors} />
          <Faults errors={checked.errors} withLines />
          {checked.result && <InfectedBoxes {...checked.result} text={text} onChange={draft.change} />}
          <TableValues text={text} onChange={draft.change} />
        </div>
        <div aria-busy={isBehind} className="preview">
          {analysed.result && !analysed.errors && <Reproduction analysis={analysed.result} />}
          <Faults errors={analysed.errors} />
          <Warnings warnings={analysed.result?.warnings} />
          {drawing}
        </div>
      </div>
    </>
  );
}
