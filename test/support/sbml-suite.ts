import { readdirSync, readFileSync } from "node:fs";
import { parseModel, simulate } from "wabah";
import { inCorpus } from "./corpus";

export const suiteFiles = () =>
  readdirSync(inCorpus("sbml/suite"), { recursive: true })
    .filter((name) => name.endsWith(".xml"))
    .sort();

/** The first value outside the suite's own tolerance, if there is one. It throws if the file is refused. */
export function firstMismatch(file) {
  const read = (ending) => readFileSync(inCorpus("sbml/suite", file.replace(/sbml-l.*/, ending)), "utf8");
  const xml = readFileSync(inCorpus("sbml/suite", file), "utf8");
  const settings = Object.fromEntries(
    read("settings.txt")
      .split(/\r?\n/)
      .map((line) => line.split(":").map((part) => part.trim())),
  );
  const listed = (key) => settings[key].split(/\s*,\s*/);
  const attributesOf = (kind, id) => xml.match(new RegExp(`<${kind} [^>]*\\bid="${id}"[^>]*>`))?.[0] ?? "";
  const model = parseModel(xml, file);
  const nameOf = (id) =>
    model.warnings.map(({ message }) => message.match(`^The id "${id}" .* "(.*)"`)?.[1]).find(Boolean) ?? id;

  const series = listed("variables").map((id) => {
    const species = attributesOf("species", id);
    const compartment = species.match(/compartment="(\w+)"/)?.[1];
    const isAmount =
      species.includes('hasOnlySubstanceUnits="true"') ||
      attributesOf("compartment", compartment).includes('spatialDimensions="0"');
    if (!compartment || isAmount !== listed("concentration").includes(id)) return nameOf(id);
    return `${nameOf(id)} ${isAmount ? "/" : "*"} ${nameOf(compartment)}`;
  });
  const days = Number(settings.duration);
  const result = simulate(model, {
    days,
    step: days / settings.steps,
    series: Object.fromEntries(series.map((text) => [text, text])),
  });
  const rows = read("results.csv").trim().split(/\r?\n/).slice(1);
  for (const [row, line] of rows.entries()) {
    for (const [column, text] of line
      .split(",")
      .slice(1, series.length + 1)
      .entries()) {
      const [expected, actual] = [Number(text), result.series[series[column]][row]];
      const agrees = Number.isFinite(expected)
        ? actual !== null &&
          Math.abs(expected - actual) <= Number(settings.absolute) + settings.relative * Math.abs(expected)
        : actual === null;
      if (!agrees) return `${series[column]} is ${actual} in row ${row}, and not ${text}`;
    }
  }
  return undefined;
}
