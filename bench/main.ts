/** Measures speed and memory, of the parts that are named or of all. Every ratio is between things timed in this one run. */
import { cpus } from "node:os";
import { outbreaks } from "./chance";
import { manyChanges } from "./changes";
import { dashboard } from "./dashboard";
import { largeTable } from "./data";
import { analysis, largeModel } from "./engine";
import { eventSolves } from "./events";
import { againstScipy, effectiveSamples, firstFit, manyEstimates } from "./fits";
import { everyDistrict, oneForecast } from "./forecast";
import { agesRun, everyProvince } from "./groups";
import { bestOrders, pairedDraws } from "./plans";
import { agesSolves, seasonalSolves, stagedSolves } from "./race";
import { overRedis } from "./redis";
import { largeRuns, wholeRun } from "./runs";
import { stayingUp } from "./staying-up";

const PARTS: Record<string, () => unknown> = {
  analysis,
  fit: firstFit,
  "fit-scipy": againstScipy,
  "many-estimates": manyEstimates,
  posterior: effectiveSamples,
  forecast: oneForecast,
  districts: everyDistrict,
  solves: stagedSolves,
  seasonal: seasonalSolves,
  ages: agesSolves,
  "ages-run": agesRun,
  provinces: everyProvince,
  run: wholeRun,
  "large-run": largeRuns,
  changes: manyChanges,
  chance: outbreaks,
  events: eventSolves,
  "large-model": largeModel,
  orders: bestOrders,
  baseline: pairedDraws,
  table: largeTable,
  dashboard,
  "staying-up": stayingUp,
  redis: overRedis,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(", ")}.`);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
for (const name of names) await PARTS[name]();
