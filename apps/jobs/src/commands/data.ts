import { resolve } from "node:path";
import { type Locale, refusal } from "@wabah/base";
import {
  addDataset,
  checkDataset,
  listDatasets,
  lossWarnings,
  namedTable,
  removeDataset,
  requireDataset,
  stalenessOf,
} from "@wabah/store";
import { mergeReadings, openTableFile, readTable, tableJson } from "@wabah/tables";
import type { Command } from "commander";
import type { Context } from "../context";
import { fetchTable, type Place, refreshDataset, withBareName } from "../data-files";
import { isUrl } from "../download";
import { isDatasetName } from "../files";
import { isFile } from "../read-file";
import { type Added, addedWord, messageView, originWord } from "../terminal/simple-views";
import { table } from "../terminal/table";
import { tableView } from "../terminal/table-view";
import { type ReadingFlags, readingOf, withReading } from "./reading-flags";

const LISTED = ["name", "origin", "version", "rows", "first", "last", "addedAt", "stale"] as const;

export function addDataCommands(program: Command, context: Context): void {
  const data = program.command("data").description("read, store and list tables of case data");
  const placeOf = (reference: string): Place => (isUrl(reference) ? { url: reference } : { path: reference });

  withReading(data.command("show <file>"))
    .description("read a table from a path, a URL or a dataset's name, and store nothing")
    .action(async (reference: string, flags: ReadingFlags) => {
      const { file, reading } = isDatasetName(reference, context.existingArchive)
        ? await namedTable(context.existingArchive(), reference)
        : { file: await openTableFile(await fetchTable(placeOf(reference))), reading: {} };
      context.print(tableView(tableJson(readTable(file, mergeReadings(reading, readingOf(flags))))));
    });

  withReading(data.command("add <file>").requiredOption("--name <name>", "the name by which studies know it"))
    .description("store a table as a dataset's next version, to be read again before each scheduled run")
    .action(async (reference: string, { name, ...flags }: ReadingFlags & { name: string }) => {
      const place = placeOf(reference);
      const file = await fetchTable(place);
      // A pipe cannot be read a second time.
      const path = place.path && isFile(place.path) ? resolve(place.path) : null;
      const checked = await checkDataset({ ...place, path, name, file, reading: readingOf(flags) });
      const lost = await lossWarnings(context.archive(), checked);
      const { version, status } = addDataset(context.archive(), withBareName(checked));
      const { rows, first, last } = checked;
      const warnings = [...lost, ...checked.warnings];
      const sentence = (locale: Locale): string =>
        rows === null
          ? `${versionText(name, status, version, locale)}.`
          : `${versionText(name, status, version, locale)}: ${locale.t("1 row from {first} to {last}|{count} rows from {first} to {last}", { count: rows, first: `${first}`, last: `${last}` })}.`;
      context.print(messageView(sentence, { name, status, version, rows, first, last }, warnings));
    });

  data
    .command("list")
    .description("list the stored and bundled datasets")
    .action(() => {
      const datasets = listDatasets(context.existingArchive());
      context.print({
        json: () => ({ datasets }),
        table(locale) {
          const { t } = locale;
          const header = [t("Name"), t("Origin"), t("Version"), t("Rows"), t("First"), t("Last"), t("State")];
          const cells = datasets.map(({ name, origin, version, rows, first, last, stale, held }) => [
            ...[name, originWord(origin, locale), version, rows, first, last].map((cell) => `${cell ?? ""}`),
            [held && t("lost data"), stale && t("stale")].filter(Boolean).join(", "),
          ]);
          return [table(header, cells, "llrrl")];
        },
        csv: () => [[...LISTED], ...datasets.map((dataset) => LISTED.map((key) => dataset[key]))],
        warnings: datasets.flatMap(({ warnings }) => warnings),
      });
    });

  data
    .command("refresh <name>")
    .description("read a dataset again from its path or URL")
    .option("--accept", "take it even if it has lost rows")
    .action(async (name: string, { accept }: { accept?: boolean }) => {
      await namedTable(context.existingArchive(), name);
      const outcome = await refreshDataset(context.archive(), name, accept);
      if (!outcome) throw refusal("no-source", { name });
      const sentence = (locale: Locale): string => `${versionText(name, outcome.status, outcome.version, locale)}.`;
      const warnings = stalenessOf(context.archive(), requireDataset(context.archive(), name));
      context.print(messageView(sentence, { name, ...outcome }, warnings));
    });

  data
    .command("remove <name>")
    .description("remove a dataset with all its versions; runs keep the numbers that they used")
    .action((name: string) => {
      removeDataset(context.existingArchive(), name);
      context.print(messageView(({ t }) => t("Removed dataset {name}.", { name }), { name, removed: true }));
    });
}

function versionText(name: string, status: Added, version: number, locale: Locale): string {
  return locale.t("Dataset {name} {status}, at version {version}", {
    name,
    status: addedWord(status, locale),
    version,
  });
}
