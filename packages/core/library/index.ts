/// <reference path="./raw.d.ts" />
import siqrd from "./models/siqrd.yaml?raw";
import siqrdConstantBirths from "./models/siqrd-constant-births.yaml?raw";
import sirVaccination from "./models/sir-vaccination.yaml?raw";
import socialDistancing from "./models/social-distancing.yaml?raw";
import stagedVaccination from "./models/staged-vaccination.yaml?raw";
import sveir from "./models/sveir.yaml?raw";
import doseRateSweep from "./studies/dose-rate-sweep.yaml?raw";
import jakartaRestrictions from "./studies/jakarta-restrictions.yaml?raw";
import mataramEndemic from "./studies/mataram-endemic.yaml?raw";
import mataramVaccination from "./studies/mataram-vaccination.yaml?raw";
import symptomaticContact from "./studies/symptomatic-contact.yaml?raw";
import vaccinationRates from "./studies/vaccination-rates.yaml?raw";
import vaccinationSensitivity from "./studies/vaccination-sensitivity.yaml?raw";
import vaccinationThreshold from "./studies/vaccination-threshold.yaml?raw";

export const MODEL_FILES: ReadonlyMap<string, string> = new Map([
  ["staged-vaccination", stagedVaccination],
  ["social-distancing", socialDistancing],
  ["siqrd", siqrd],
  ["siqrd-constant-births", siqrdConstantBirths],
  ["sir-vaccination", sirVaccination],
  ["sveir", sveir],
]);

export const STUDY_FILES: ReadonlyMap<string, string> = new Map([
  ["vaccination-rates", vaccinationRates],
  ["vaccination-sensitivity", vaccinationSensitivity],
  ["dose-rate-sweep", doseRateSweep],
  ["jakarta-restrictions", jakartaRestrictions],
  ["mataram-vaccination", mataramVaccination],
  ["mataram-endemic", mataramEndemic],
  ["vaccination-threshold", vaccinationThreshold],
  ["symptomatic-contact", symptomaticContact],
]);
