import { CHANCE } from "./chance";
import { DATA } from "./data";
import { EVENTS } from "./events";
import { FORECASTS } from "./forecasts";
import { GROUPS } from "./groups";
import { MODELS } from "./models";
import { OPERATIONS } from "./operations";
import { PLANS } from "./plans";
import { POSTERIORS } from "./posteriors";
import { RUNS } from "./runs";
import { SCHEDULES } from "./schedules";
import { SHELL } from "./shell";
import { STUDIES } from "./studies";
import { WHAT_IF } from "./what-if";

/** The pages' own words, by their English text. Those that several parts share are in `shell`. */
export const INDONESIAN: Readonly<Record<string, string>> = {
  ...CHANCE,
  ...DATA,
  ...EVENTS,
  ...FORECASTS,
  ...GROUPS,
  ...MODELS,
  ...OPERATIONS,
  ...PLANS,
  ...POSTERIORS,
  ...RUNS,
  ...SCHEDULES,
  ...SHELL,
  ...STUDIES,
  ...WHAT_IF,
};
