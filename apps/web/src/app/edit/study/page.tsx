import { listCatalogue, listDatasets } from "@wabah/store";
import type { ReactNode } from "react";
import { stringify } from "yaml";
import { startOf } from "../../../catalogue/starting-text";
import { getLocale } from "../../../locale/on-server";
import { apart } from "../../../readings/apart";
import { archive } from "../../../server/archive";
import { type PageProps, single } from "../../../server/query";
import { titled } from "../../../server/title";
import { Bulky } from "../../../shell/bulky";
import { DAYS_WITH_DATA } from "../../../study-editor/span";
import { StudyEditor } from "../../../study-editor/study-editor";

export const generateMetadata = titled((t) => t("Build a study"));

export default async function EditStudy({ searchParams }: PageProps): Promise<ReactNode> {
  const query = await searchParams;
  const models = listCatalogue(archive(), "model");
  const [model = models[0].name, dataset] = [single(query, "model"), single(query, "dataset")];
  const forecast = dataset && { days: DAYS_WITH_DATA, data: { dataset } };
  const blank = stringify({ name: "study", model, ...forecast, scenarios: [{ name: "baseline" }] });
  const start = startOf("study", single(query, "from"), blank, await getLocale());
  const draftKey = [start.draftKey, single(query, "model"), dataset].filter(Boolean).join(" ");
  return (
    <Bulky characters={start.text.length}>
      <StudyEditor
        key={draftKey}
        start={{ ...start, draftKey }}
        models={models}
        kept={start.replaces === undefined ? undefined : await apart("modelKeptBy", start.replaces)}
        datasets={listDatasets(archive()).map(({ name }) => name)}
      />
    </Bulky>
  );
}
