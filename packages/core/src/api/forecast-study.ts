import { BEFORE_MEMBERS, section, shaped, textSchema } from "@wabah/base";
import { multipleIn, readingKeys } from "@wabah/tables";
import { Document, visit } from "yaml";
import * as z from "zod";
import { DISEASES, type Disease } from "../../library/diseases";
import { MOST_PERIODS } from "../study/stages/forecast/check";
import type { StudySpec } from "../study/study";
import type { TableReference } from "../study/tables";
import { vaccinationKeys } from "./forecast-scenario";

export const DISEASE_NAMES = Object.keys(DISEASES) as [Disease, ...Disease[]];

export const forecastOptionsSchema = section({
  column: textSchema
    .optional()
    .describe(
      "The column of counts or running totals. A table with dates across its header, or a list that is counted, needs none.",
    ),
  population: z.union([z.number().positive(), z.string()]).describe("A number of people, or the column that has it."),
  deaths: textSchema.optional().describe("A column of deaths, to forecast with the help of the cases."),
  horizon: z.int().min(1).max(MOST_PERIODS).optional().describe("The number of the table's own periods."),
  each: textSchema.optional().describe("A column of places, each of which gets a forecast of its own."),
  disease: z
    .enum(DISEASE_NAMES)
    .optional()
    .describe("Sets the periods on which Rt and scenarios rest. COVID-19 by default."),
  vaccinate: z
    .number()
    .positive()
    .max(100)
    .optional()
    .describe("Adds a scenario: the percentage vaccinated each week from now on."),
  ...readingKeys,
});

export type ForecastOptions = z.input<typeof forecastOptionsSchema>;

export const FORECAST_MODEL = "forecast-seirv";

/** What the reader calls the counts under dates that run across a header. */
export const UNNAMED_COUNTS = "value";

/** The study that a one-step forecast stands for. */
export function forecastStudy(table: TableReference, options: ForecastOptions): StudySpec {
  const {
    column: named,
    population,
    deaths,
    horizon,
    each,
    disease,
    vaccinate,
    ...reading
  } = shaped(forecastOptionsSchema, options);
  const column = named ?? (reading.count ? "count" : UNNAMED_COUNTS);
  const people = peopleIn(population);
  const isFixed = !Number.isNaN(people);
  const observed = [["cases", "beta", column], ...(deaths === undefined ? [] : [["deaths", "fatality", deaths]])];
  const source = table.value.replace(/^.*[\\/]|\.\w+$/g, "");
  const subject = [source, named, each, ...Object.values(reading.where ?? {})].flatMap((word) =>
    word ? `${word}` : [],
  );
  return {
    name: nameOf("forecast", ...subject),
    // Each part is put into the reader's language by itself.
    title: ["Forecast", ...subject].join(BEFORE_MEMBERS),
    model: FORECAST_MODEL,
    data: { [table.kind]: table.value, ...reading },
    each,
    set: { ...(isFixed && { population: people }), ...DISEASES[disease ?? "covid-19"] },
    inputs: isFixed ? undefined : { population: peopleUnder(`${population}`) },
    fit: {
      observe: observed.map(([series, , own]) => ({ model: `new(${series})`, column: own })),
      drift: observed.map(([, parameter]) => parameter),
    },
    forecast: { horizon },
    // Without a column of deaths, the fatality is only an assumption.
    outcomes: deaths === undefined ? undefined : { died: { value: "total(deaths)", label: "Deaths", unit: "people" } },
    ...(vaccinate && vaccinationKeys(vaccinate)),
  };
}

/** People come whole, so 495.000 and 495,000 are both thousands. NaN for a column's name. */
function peopleIn(population: number | string): number {
  if (typeof population === "number") return population;
  const text = population.trim();
  if (/^\d{1,3}([., ])\d{3}(\1\d{3})*$/.test(text)) return Number(text.replace(/\D/g, ""));
  return /^[\d.]+(e\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}

/** A heading may give its unit. A formula is the user's own, and says what it means. */
function peopleUnder(column: string): string {
  const multiple = column.includes("[") ? 1 : multipleIn(column);
  return multiple === 1 ? column : `[${column}] * ${multiple}`;
}

/** The same as the text of a study file, which a run pins and a user can edit. */
export function forecastStudyText(table: TableReference, options: ForecastOptions): string {
  const document = new Document(forecastStudy(table, options));
  visit(document, {
    Collection(_, node, ancestors) {
      node.flow = ancestors.length > 3;
    },
  });
  return document.toString({ lineWidth: 0 });
}

function nameOf(...words: string[]): string {
  const parts = words.flatMap((word) => word.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []);
  return [...new Set(parts)].join("-").slice(0, 80);
}
