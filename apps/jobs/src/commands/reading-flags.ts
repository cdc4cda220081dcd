import { PERIOD_UNITS, WEEK_RULES } from "@wabah/base";
import { checkReading, type Reading, readingKeys } from "@wabah/tables";
import { type Command, Option } from "commander";
import { pairs, repeatable, wholeOption } from "./flags";

export type ReadingFlags = Omit<Reading, "where"> & { where?: string[] };

/** The flags that settle how a table is read. */
export function withReading(command: Command): Command {
  return command
    .option("--sheet <name>", "a workbook's sheet, a file in a zip, or the path of a list in JSON")
    .option("--where <column=value>", "keep the rows with this value", repeatable)
    .addOption(wholeOption("--year <n>", "the year of the earliest date, where dates have none", [1000, 9999]))
    .option("--date-format <format>", "dmy, mdy or ymd, or one such as DD/MM/YYYY")
    .option("--date-column <name>", "the column that has the dates or periods")
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]))
    .addOption(new Option("--period <unit>", "what a row of the result covers").choices(PERIOD_UNITS))
    .addOption(new Option("--weeks <rule>", "weeks from Monday (iso) or from Sunday").choices(WEEK_RULES))
    .addOption(new Option("--dated <day>", "which day of its period a row's date is").choices(["start", "end"]))
    .option("--sum", "add up the rows that share a period")
    .option("--count", "count the rows of each period, for a list with one row a case")
    .option("--by <column>", "give each value of this column its own columns")
    .option("--from <date>", "the first date to keep")
    .option("--to <date>", "the last date to keep");
}

/** The options among a command's flags, which may have others too. */
export function readingOf({ where, ...flags }: ReadingFlags): Reading {
  const own = Object.fromEntries(Object.entries(flags).filter(([key]) => Object.hasOwn(readingKeys, key)));
  return checkReading(where ? { ...own, where: pairs("--where", where) } : own);
}
