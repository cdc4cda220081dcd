import { afterAll, beforeAll, describe } from "vitest";
import { noBrowser } from "../support/browser";
import { workplace } from "../support/wabah";
import { authoring } from "./authoring";
import { chance } from "./chance";
import { events } from "./events";
import { forecasting } from "./forecasting";
import { modelling } from "./modelling";
import { planning } from "./planning";
import { posterior } from "./posterior";
import { tables } from "./tables";

// Starting a server and a browser costs more than most journeys do, so these take turns at one of each.
describe.skipIf(noBrowser)("with their own tables, models and studies", () => {
  const place = workplace({}, afterAll);
  beforeAll(async () => {
    // With a run in the archive, the server does not first compute every example.
    await place.json("run", "vaccination-threshold");
    Object.assign(place, await place.serve());
  });

  describe("an analyst with a health office's files", () => tables(place));
  describe("a forecaster", () => forecasting(place));
  describe("a village's nurse", () => chance(place));
  describe("a planner of rounds", () => events(place));
  describe("a planner of doses", () => planning(place));
  describe("a modeller", () => posterior(place));
  describe("someone with no terminal", () => authoring(place));
  describe("the writer of a model", () => modelling(place));
});
