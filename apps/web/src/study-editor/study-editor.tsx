"use client";

import { type Locale, type Problem, toDigits, withTerms } from "@wabah/base";
import type { ModelDescription } from "@wabah/core";
import type { PinnedInputs, Ranking } from "@wabah/core/workbench";
import type { CatalogueEntry } from "@wabah/store";
import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useMemo, useState } from "react";
import { useLocale } from "#locale";
import { useEngine } from "../engine/use-engine";
import { CodeEditor } from "../forms/code-editor";
import { DraftNotice } from "../forms/draft-notice";
import { Button } from "../forms/fields";
import type { Start } from "../forms/use-draft";
import { saveDraft, useDraft } from "../forms/use-draft";
import { readYaml } from "../forms/yaml-edits";
import { Faults, Warnings } from "../shell/messages";
import { pathTo, searchOf } from "../shell/path";
import { ranOutOfTime, request, useReply } from "../shell/request";
import { Section } from "../shell/section";
import { Chance } from "./chance";
import { Changes } from "./changes";
import { Fit } from "./fit";
import { Amount, FormContext, formOf, Pick, Words } from "./form";
import { Optimise } from "./optimise";
import { Sampling } from "./sampling";
import { Scenarios, Values } from "./scenarios";
import { Sweep } from "./sweep";
import { Targets } from "./targets";

export function StudyEditor({
  start,
  models,
  kept,
  datasets,
}: {
  start: Start;
  models: CatalogueEntry[];
  /** The copy that the stored study has of a model that it names by a path. */
  kept?: { path: string; model: ModelDescription; rankings: Ranking[] };
  datasets: string[];
}): ReactNode {
  const locale = useLocale();
  const { t, term } = locale;
  const [router, query] = [useRouter(), useSearchParams()];
  const draft = useDraft(start.draftKey, start.text);
  const { text } = draft;
  const spec = useMemo(() => readYaml(text), [text]);
  const [refusal, setRefusal] = useState<Problem[]>();
  const modelName = models.find(({ name }) => name === spec?.model)?.name;
  const { reply: named } = useReply<ModelDescription>("GET", modelName && pathTo("api", "models", modelName));
  const { reply: ranked } = useReply<{ rankings: Ranking[] }>(
    "GET",
    modelName && pathTo("api", "models", modelName, "rankings"),
  );
  const { model, rankings = [] } =
    kept && kept.path === spec?.model ? kept : { model: named, rankings: ranked.rankings };
  const { reply: check, isStale } = useReply<{ inputs: PinnedInputs; cores: number }>(
    "POST",
    `/api/previews/study?${searchOf({ from: start.replaces })}`,
    text,
  );
  const work = useEngine("work", check.inputs);

  const isYaml = query.get("tab") === "yaml";
  const showTab = (tab: string): void =>
    history.replaceState(null, "", `?${new URLSearchParams({ ...Object.fromEntries(query), tab })}`);
  const save = async (then: (name: string) => unknown): Promise<void> => {
    const reply = await saveDraft("studies", start, spec?.name, text);
    setRefusal(reply.errors);
    if (reply.name !== undefined) await then(reply.name);
  };
  const run = async (name: string): Promise<void> => {
    const { id, errors } = await request<{ id: number }>("POST", pathTo("api", "studies", name, "runs"));
    if (id === undefined) setRefusal(errors);
    else router.push(pathTo("runs", id));
  };
  const endings: Record<string, Parameters<typeof save>[0]> = {
    [t("Save and run")]: run,
    [t("Save and schedule")]: (name) => router.push(`/schedules?${searchOf({ study: name })}`),
    [t("Save")]: () => router.push("/studies"),
  };

  return (
    <>
      <header>
        <h1>{start.replaces === undefined ? t("Build a study") : t("Study {name}", { name: start.replaces })}</h1>
        <div className="controls tabs">
          {Object.entries({ forms: t("Forms"), yaml: "YAML" }).map(([tab, label]) => (
            <button
              key={tab}
              type="button"
              className="quiet"
              aria-pressed={isYaml === (tab === "yaml")}
              onClick={() => showTab(tab)}
            >
              {label}
            </button>
          ))}
          <DraftNotice draft={draft} isStored={start.replaces !== undefined} />
        </div>
      </header>
      {isYaml && <CodeEditor label={t("Study file")} text={text} onChange={draft.change} problems={check.errors} />}
      {!isYaml && !spec && (
        <p className="lede">{t("The text is not valid YAML. Mend it on the YAML tab, and the forms come back.")}</p>
      )}
      {!isYaml && spec && (
        <FormContext
          value={formOf(
            text,
            spec,
            model.name ? withTerms(model as ModelDescription, locale) : undefined,
            draft.change,
          )}
        >
          <Section anchor="model-and-span" title={t("Model and span")}>
            <div className="row">
              <Words path={["name"]} label={t("Study's name")} />
              <Words path={["title"]} label={t("Title")} kind="long" />
            </div>
            <div className="row">
              <Pick
                path={["model"]}
                label={t("Model")}
                options={[
                  ...(kept ? [[kept.path, t("{file}, as stored with the study", { file: kept.path })] as const] : []),
                  ...models.map(({ name, title }) => [name, term(title ?? name)] as const),
                ]}
              />
              <Words path={["start"]} label={t("Date of day 0")} kind="date" />
              <Amount
                path={["days"]}
                label={t("Days")}
                placeholder={`${(spec.data && model.days ? `max(${model.days}, last)` : model.days) ?? ""}`}
              />
            </div>
            <Values path={["set"]} />
            <Changes path={["changes"]} />
          </Section>
          <Fit datasets={datasets} />
          <Scenarios />
          <Sweep />
          <Targets />
          <Optimise rankings={rankings.map(({ name }) => name)} />
          <Chance />
          <Sampling />
        </FormContext>
      )}
      <Warnings warnings={check.warnings} />
      <div className="dock">
        <Faults
          errors={ranOutOfTime(check) ? (refusal ?? check.errors) : (check.errors ?? refusal)}
          withLines={isYaml}
        />
        <div className="controls">
          {Object.entries(endings).map(([label, then]) => (
            <Button key={label} disabled={isStale || !(check.inputs || ranOutOfTime(check))} onClick={() => save(then)}>
              {label}
            </Button>
          ))}
          <span role="status" aria-busy={isStale || work.isStale}>
            {check.inputs &&
              work.result &&
              t("1 solve, {time}|{count} solves, {time}", {
                count: work.result.solves,
                time: duration(work.result.seconds / (check.cores ?? 1), locale),
              })}
          </span>
        </div>
      </div>
    </>
  );
}

function duration(seconds: number, { t }: Locale): string {
  if (seconds < 3) return t("a few seconds");
  if (seconds < 90) return t("about {count} seconds", { count: toDigits(seconds, 1) });
  return seconds < 5400
    ? t("about {count} minutes", { count: Math.round(seconds / 60) })
    : t("about {count} hours", { count: Math.round(seconds / 3600) });
}
