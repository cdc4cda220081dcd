import { message } from "@wabah/base";
import type { Checker } from "../../../language/document/checker";
import type { SpecWith } from "../../spine/stage";
import type { scenarioKeys } from "./check";
import type { ScenarioStudy } from "./variants";

/** One population for all places hardly moves their forecasts, but a scenario's doses are a share of it. */
export function warnOfSharedPopulation(
  checker: Checker,
  { each, scenarios, set }: SpecWith<typeof scenarioKeys>,
  { forecasting }: ScenarioStudy,
): void {
  const people = set?.population;
  if (forecasting && scenarios && each !== undefined && typeof people === "number")
    checker.warnings.push(message("shared-population", { people }));
}
