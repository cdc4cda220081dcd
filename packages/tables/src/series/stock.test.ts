import { expect, it } from "vitest";
import { parseTable } from "../parse";

it("warns of a sum of those who are ill, and not of a sum of their changes", async () => {
  const isWarned = async (heading, values) => {
    const rows = values.map((value, k) => `2024-01-0${k + 1},${value}`);
    const table = await parseTable([`date,${heading}`, ...rows].join("\n"), {
      sum: true,
      period: "week",
      weeks: "iso",
    });
    return JSON.stringify(table).includes("not-additive/stock");
  };
  expect(await isWarned("Active Cases", [5, 8, 6, 9, 4, 7, 3])).toBe(true);
  expect(await isWarned("New Active Cases", [5, 3, -2, 3, -5, 3, -4])).toBe(false);
});
