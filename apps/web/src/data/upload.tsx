"use client";

import type { Problem, Warning } from "@wabah/base";
import type { DatasetJson } from "@wabah/store";
import type { Reading } from "@wabah/tables";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { Button, TextField } from "../forms/fields";
import { Faults, Warnings } from "../shell/messages";
import { pathTo } from "../shell/path";
import { ranOutOfTime, request } from "../shell/request";
import { Section } from "../shell/section";
import { TablePreview } from "./table-preview";
import { readingQuery, usePreview } from "./use-preview";

/** With a `dataset`, the upload is its next version, and starts from its options. */
export function Upload({ dataset, taken = [] }: { dataset?: DatasetJson; taken?: readonly string[] }): ReactNode {
  const { t } = useLocale();
  const router = useRouter();
  const [form, setForm] = useState<FormData>();
  const [name, setName] = useState(dataset?.name);
  const [reading, setReading] = useState<Reading>(dataset?.reading ?? {});
  const [errors, setErrors] = useState<Problem[]>();
  const [losses, setLosses] = useState<Warning[]>();
  const preview = usePreview(form, reading);
  // A table of many places is of use as it is, since each study can choose its own.
  const isOfPlaces = preview.errors?.[0]?.key === "several-rows/choose";
  const canStore = preview.columns !== undefined || isOfPlaces || ranOutOfTime(preview);

  const choose = (file: File | undefined): void => {
    if (!file) return;
    const chosen = new FormData();
    chosen.set("file", file);
    setForm(chosen);
    setLosses(undefined);
    if (dataset) return;
    setName(file.name.replace(/\.\w+(\.(gz|zip))?$/i, ""));
    setReading({});
  };
  const save = async (): Promise<void> => {
    const reply = await request(
      "POST",
      `/api/data?${readingQuery(reading)}&${new URLSearchParams({ name: name ?? "" })}`,
      form,
    );
    setErrors(reply.errors);
    if (reply.errors) return;
    setForm(undefined);
    // The dataset's own page does not tell of these, so the reader stays here to see them.
    const lost = reply.warnings?.filter(({ code }) => code === "lost-rows" || code === "source-replaced") ?? [];
    setLosses(lost);
    if (dataset || lost.length > 0) router.refresh();
    else router.push(pathTo("data", name ?? ""));
  };

  return (
    <Section
      anchor={dataset ? "upload-a-new-version" : "upload-a-table"}
      title={dataset ? t("Upload a new version") : t("Upload a table")}
      note={t(
        "A table of counts or a list of cases, as you keep it: CSV, Excel (.xlsx or .xls), .ods or JSON, also in a zip or gzip. You see how it is read before it is stored.",
      )}
    >
      <label className="wrapping">
        {t("File")}
        <input type="file" onChange={({ target }) => choose(target.files?.[0])} />
      </label>
      <Warnings warnings={losses} />
      {form && (
        <div aria-busy={preview.isStale}>
          {preview.isStale && !preview.sheets && <p className="note">{t("Reading the file…")}</p>}
          <TablePreview reading={reading} preview={preview} onChange={setReading} />
          {isOfPlaces && <p className="note">{t("You can also store it whole, and choose its rows in each study.")}</p>}
          {reading.count && (
            <p className="note">
              {t(
                "Only the counts are stored, and no patient's row. To split them by another column later, upload the list again.",
              )}
            </p>
          )}
          {name !== undefined && taken.includes(name) && (
            <p className="warnings" role="status">
              {t("There is a dataset named {name}. This becomes its next version, which its studies will then use.", {
                name,
              })}
            </p>
          )}
          <div className="row">
            {!dataset && <TextField label={t("Dataset's name")} value={name} onChange={setName} />}
            <Button disabled={!name || preview.isStale || !canStore} onClick={save}>
              {t("Store it")}
            </Button>
          </div>
          <Faults errors={errors} />
        </div>
      )}
    </Section>
  );
}
