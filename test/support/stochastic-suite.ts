import { readdirSync, readFileSync } from "node:fs";
import { parseModel, simulate } from "@wabah/core";
import { inCorpus } from "./corpus";

export const stochasticCases = (): string[] =>
  readdirSync(inCorpus("sbml/stochastic"))
    .filter((name) => /^\d+$/.test(name))
    .sort();

/** One of the suite's statistics at one point: Z for the mean, and Y for the variance. */
export interface Score {
  point: string;
  kind: "Z" | "Y";
  value: number;
  isWithin: boolean;
}

/** By the suite's own ranges, which a right simulator still leaves now and then. */
export function scoresIn(name: string, runs: number, method: "exact" | "leap" | "auto", seed = 1): Score[] {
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
  const scoreOf = (point: string, kind: Score["kind"], value: number): Score => {
    const [low, high] = settings[kind === "Z" ? "meanRange" : "sdRange"].match(/-?[\d.]+/g).map(Number);
    return { point: `${point}: ${kind}`, kind, value, isWithin: value > low && value < high };
  };
  return variables.flatMap((id) =>
    rows.flatMap((row, at) => {
      const [mu, sigma] = ["mean", "sd"].map((kind) => Number(row[header.indexOf(`${id}-${kind}`)]));
      const [mean, deviation] = [series, sd].map((curves) => curves[amountOf(id)][at] ?? Number.NaN);
      const point = `${id} at ${row[0]}`;
      if (sigma === 0) return scoreOf(point, "Z", Math.abs(mean - mu) < 1e-9 && deviation < 1e-9 ? 0 : Infinity);
      return [
        scoreOf(point, "Z", (Math.sqrt(runs) * (mean - mu)) / sigma),
        scoreOf(point, "Y", Math.sqrt(runs / 2) * ((deviation / sigma) ** 2 - 1)),
      ];
    }),
  );
}
