import { ANALYSIS } from "./analysis";
import { ARCHIVE } from "./archive";
import { BASELINE } from "./baseline";
import { BATCHES } from "./batches";
import { CHANCE } from "./chance";
import { COMMAND } from "./command";
import { COMPARISONS } from "./comparisons";
import { DASHBOARD } from "./dashboard";
import { DATA_SOURCES } from "./data-sources";
import { DOCUMENTS } from "./documents";
import { DRAWS } from "./draws";
import type { Topic } from "./entry";
import { ESTIMATES } from "./estimates";
import { EVENTS } from "./events";
import { EXCHANGE } from "./exchange";
import { EXPRESSIONS } from "./expressions";
import { FIT } from "./fit";
import { FORECAST } from "./forecast";
import { GROUP_SHAPES } from "./group-shapes";
import { GROUP_TABLES } from "./group-tables";
import { GROUPS } from "./groups";
import { INPUT } from "./input";
import { MODELS } from "./models";
import { OPERATIONS } from "./operations";
import { PERIODS } from "./periods";
import { PLACES } from "./places";
import { PLANS } from "./plans";
import { POSTERIORS } from "./posteriors";
import { ROW_UNITS } from "./row-units";
import { SCHEDULED_FORECASTS } from "./scheduled-forecasts";
import { SCHEDULES } from "./schedules";
import { SENSITIVITY } from "./sensitivity";
import { SIMULATION } from "./simulation";
import { SIZE } from "./size";
import { STAGES } from "./stages";
import { STARTS } from "./starts";
import { STUDIES } from "./studies";
import { TABLE_SUMS } from "./table-sums";
import { TABLE_TIMES } from "./table-times";
import { TABLES } from "./tables";
import { UNFELT } from "./unfelt";

export const TOPICS = [
  INPUT,
  DOCUMENTS,
  EXPRESSIONS,
  MODELS,
  GROUPS,
  GROUP_SHAPES,
  GROUP_TABLES,
  EXCHANGE,
  ANALYSIS,
  SIZE,
  SIMULATION,
  EVENTS,
  FIT,
  FORECAST,
  PLACES,
  ESTIMATES,
  POSTERIORS,
  DRAWS,
  STUDIES,
  STAGES,
  STARTS,
  UNFELT,
  SENSITIVITY,
  COMPARISONS,
  BATCHES,
  BASELINE,
  PLANS,
  CHANCE,
  PERIODS,
  ROW_UNITS,
  TABLES,
  TABLE_TIMES,
  TABLE_SUMS,
  ARCHIVE,
  SCHEDULES,
  SCHEDULED_FORECASTS,
  OPERATIONS,
  DATA_SOURCES,
  COMMAND,
  DASHBOARD,
] as const;

type Merged<Topics> = Topics extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

export type Entries = Merged<typeof TOPICS>;

/** Every warning and error, and the phrases that they are made of. */
export const CATALOGUE: Topic = Object.assign({}, ...TOPICS);
