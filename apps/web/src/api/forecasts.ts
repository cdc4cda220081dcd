import { refusal, section } from "@wabah/base";
import {
  byOption,
  FORECAST_MODEL,
  forecastOptionsSchema,
  forecastStudyText,
  pinStudy,
  studyFromInputs,
  vaccinationKeys,
  withStudyKeys,
} from "@wabah/core/workbench";
import { keepStudy, namedModels, namedTables, pinnedStudy, requireRun } from "@wabah/store";
import * as z from "zod";
import { archive } from "../server/archive";
import { readJson } from "./input";
import { route } from "./route";
import { queued } from "./runs";
import * as shapes from "./shapes";

const order = section({ dataset: z.string().describe("A bundled or stored name."), ...forecastOptionsSchema.shape });
const vaccination = section({ vaccinate: forecastOptionsSchema.shape.vaccinate.unwrap() });

export const FORECAST_ROUTES = [
  route({
    method: "POST",
    path: "/forecasts",
    summary: "Queue a forecast of a dataset's column, and store its study under a free name",
    body: order,
    status: 202,
    answer: shapes.run,
    async handle({ request }) {
      const { dataset, ...options } = await readJson(request, order);
      const content = forecastStudyText({ kind: "dataset", value: dataset }, options);
      const pinning = pinStudy({ name: "forecast", content }, namedModels(archive()), namedTables(archive()));
      const pinned = await pinning.catch((error) => {
        throw byOption(error);
      });
      return queued(keepStudy(archive(), pinned));
    },
  }),
  route({
    method: "POST",
    path: "/runs/{id}/vaccination",
    summary: "Queue a forecast again on its pinned data, with a scenario that vaccinates a percentage each week",
    body: vaccination,
    status: 202,
    answer: shapes.run,
    async handle({ part, request }) {
      const { id, model } = requireRun(archive(), part);
      const { vaccinate } = await readJson(request, vaccination);
      const before = pinnedStudy(archive(), id);
      if (model !== FORECAST_MODEL || !before.study.forecasting)
        throw refusal("conflict/vaccination", { id, model: FORECAST_MODEL });
      const study = withStudyKeys(before.inputs.study, (spec) => ({
        name: before.study.name.replace(/(-vaccination(-\d+)?)?$/, "-vaccination"),
        ...(spec.title && { title: `${spec.title}`.replace(/( · with vaccination)?$/, " · with vaccination") }),
        ...vaccinationKeys(vaccinate, spec),
      }));
      const inputs = { ...before.inputs, study };
      return queued({ study: studyFromInputs(inputs), inputs });
    },
  }),
];
