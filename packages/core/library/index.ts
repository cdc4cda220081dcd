/// <reference path="./raw.d.ts" />
import boardingSchoolData from "./data/boarding-school.csv?raw";
import syntheticCases from "./data/synthetic-cases.csv?raw";
import syntheticWeekly from "./data/synthetic-weekly.csv?raw";
import forecastSeirv from "./models/forecast-seirv.yaml?raw";
import schoolInfluenza from "./models/school-influenza.yaml?raw";
import schoolMeasles from "./models/school-measles.yaml?raw";
import siqrd from "./models/siqrd.yaml?raw";
import siqrdConstantBirths from "./models/siqrd-constant-births.yaml?raw";
import sirVaccination from "./models/sir-vaccination.yaml?raw";
import socialDistancing from "./models/social-distancing.yaml?raw";
import stagedVaccination from "./models/staged-vaccination.yaml?raw";
import sveir from "./models/sveir.yaml?raw";
import whoFirstModel from "./models/who-first.yaml?raw";
import boardingSchool from "./studies/boarding-school.yaml?raw";
import doseRateSweep from "./studies/dose-rate-sweep.yaml?raw";
import jakartaRestrictions from "./studies/jakarta-restrictions.yaml?raw";
import mataramEndemic from "./studies/mataram-endemic.yaml?raw";
import mataramVaccination from "./studies/mataram-vaccination.yaml?raw";
import nightlyForecast from "./studies/nightly-forecast.yaml?raw";
import schoolOutbreak from "./studies/school-outbreak.yaml?raw";
import symptomaticContact from "./studies/symptomatic-contact.yaml?raw";
import vaccinationRates from "./studies/vaccination-rates.yaml?raw";
import vaccinationSensitivity from "./studies/vaccination-sensitivity.yaml?raw";
import vaccinationThreshold from "./studies/vaccination-threshold.yaml?raw";
import whoFirst from "./studies/who-first.yaml?raw";

export const MODEL_FILES: ReadonlyMap<string, string> = new Map([
  ["staged-vaccination", stagedVaccination],
  ["social-distancing", socialDistancing],
  ["siqrd", siqrd],
  ["siqrd-constant-births", siqrdConstantBirths],
  ["sir-vaccination", sirVaccination],
  ["sveir", sveir],
  ["school-influenza", schoolInfluenza],
  ["school-measles", schoolMeasles],
  ["forecast-seirv", forecastSeirv],
  ["who-first", whoFirstModel],
]);

export const STUDY_FILES: ReadonlyMap<string, string> = new Map([
  ["vaccination-rates", vaccinationRates],
  ["vaccination-sensitivity", vaccinationSensitivity],
  ["dose-rate-sweep", doseRateSweep],
  ["who-first", whoFirst],
  ["nightly-forecast", nightlyForecast],
  ["school-outbreak", schoolOutbreak],
  ["boarding-school", boardingSchool],
  ["jakarta-restrictions", jakartaRestrictions],
  ["mataram-vaccination", mataramVaccination],
  ["mataram-endemic", mataramEndemic],
  ["vaccination-threshold", vaccinationThreshold],
  ["symptomatic-contact", symptomaticContact],
]);

export const DATA_FILES: ReadonlyMap<string, string> = new Map([
  ["boarding-school", boardingSchoolData],
  ["synthetic-cases", syntheticCases],
  ["synthetic-weekly", syntheticWeekly],
]);
