import { readdirSync, readFileSync } from "node:fs";
import { parseModel, simulate } from "@wabah/core";
import { inCorpus } from "./corpus";

export const stochasticCases = (): string[] =>
  readdirSync(inCorpus("sbml/stochastic"))
    .filter((name) => /^\d+$/.test(name))
    .sort();

/**
 * The points of a case of the SBML stochastic suite at which the mean or the deviation is outside the suite's own range.
 * By that rule a right simulator still has one now and then.
 */
export function missesIn(name: string, runs: number, method: "exact" | "leap" | "auto", seed = 1): string[] {
  const read = (ending: string): string => readFileSync(inCorpus("sbml/stochastic", name, `${name}-${ending}`), "utf8");
  const xml = read("sbml-l3v2.xml");
  const settings = Object.fromEntries(
    read("settings.txt")
      .split(/\r?\n/)
      .map((line) => line.split(":").map((part) => part.trim())),
  );
  const amountOf = (id: string): string => {
    const species = xml.match(new RegExp(`<species [^>]*\\bid="${id}"[^>]*>`))?.[0] ?? "";
    return /hasOnlySubstanceUnits="false"/.test(species) ? `${id} * ${species.match(/compartment="(\w+)"/)?.[1]}` : id;
  };
  const variables: string[] = settings.variables.split(/\s*,\s*/);
  const days = Number(settings.duration);
  const { series, sd } = simulate(parseModel(xml, `${name}.xml`), {
    days,
    step: days / settings.steps,
    series: Object.fromEntries(variables.map((id) => [amountOf(id), amountOf(id)])),
    stochastic: { runs, method },
    seed,
  });

  const [header, ...rows] = read("results.csv")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((cell) => cell.trim()));
  const isWithin = (score: number, key: string): boolean => {
    const [low, high] = settings[key].match(/-?[\d.]+/g).map(Number);
    return score > low && score < high;
  };
  return variables.flatMap((id) =>
    rows.flatMap((row, at) => {
      const [mu, sigma] = ["mean", "sd"].map((kind) => Number(row[header.indexOf(`${id}-${kind}`)]));
      const [mean, deviation] = [series, sd].map((curves) => curves[amountOf(id)][at] ?? Number.NaN);
      if (sigma === 0) return Math.abs(mean - mu) < 1e-9 && deviation < 1e-9 ? [] : `${id} at ${row[0]} is not ${mu}`;
      const z = (Math.sqrt(runs) * (mean - mu)) / sigma;
      const y = Math.sqrt(runs / 2) * ((deviation / sigma) ** 2 - 1);
      return [
        ...(isWithin(z, "meanRange") ? [] : [`${id} at ${row[0]}: Z = ${z.toFixed(1)}`]),
        ...(isWithin(y, "sdRange") ? [] : [`${id} at ${row[0]}: Y = ${y.toFixed(1)}`]),
      ];
    }),
  );
}
