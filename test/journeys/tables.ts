import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { namedTable } from "@wabah/store";
import { expect, it } from "vitest";
import { workbookParts } from "../../packages/reports/src/workbook";
import { openPage, visit } from "../support/browser";

export function tables(place) {
  const upload = async (page, name, content) => {
    await visit(page, "/data");
    await page.getByLabel("File").setInputFiles({ name, mimeType: "application/octet-stream", buffer: content });
  };
  const store = async (page, name) => {
    await page.getByRole("button", { name: "Store it" }).click();
    await page.waitForURL(`/data/${name}`);
  };

  it("settles a weekly spreadsheet's weeks and places by their effects, and finds it stored by week", async () => {
    const page = await openPage(place.url);
    const rows = [1, 2, 3, 4].flatMap((week) => [
      [2024, week, "Utara", 10 * week],
      [2024, week, "Selatan", week],
    ]);
    const sheet = { name: "DBD", header: ["Year", "Week", "Puskesmas", "Cases"], rows };
    await upload(page, "dbd.xlsx", Buffer.concat([...workbookParts([sheet])]));
    await page.getByRole("button", { name: /Monday to Sunday.* 1–7 Jan 2024/ }).waitFor();
    expect(await page.getByLabel("Decimal mark").isVisible()).toBe(false);
    await page.getByRole("button", { name: /Sunday to Saturday.* 31 Dec 2023 – 6 Jan 2024/ }).click();
    await page.getByRole("button", { name: /Add them up.* with 11 in Cases/ }).click();
    await page.getByText("The rows are weekly, Sunday to Saturday.").waitFor();
    await store(page, "dbd");

    await page.getByText("4 rows, from 2024-W01 to 2024-W04.").waitFor();
    await page.locator(".recharts-xAxis-tick-labels").getByText("2024-W03").waitFor();
    await page.getByRole("slider").press("End");
    expect(await page.getByRole("slider").getAttribute("aria-valuetext")).toBe("2024-W04, Cases 44");
    expect(await place.json("data", "show", "dbd")).toMatchObject({
      dates: ["2024-01-06", "2024-01-13", "2024-01-20", "2024-01-27"],
      columns: { Cases: [11, 22, 33, 44] },
    });
  });

  it("counts a list of cases, sees its last week marked, and leaves no name anywhere", async () => {
    const page = await openPage(place.url);
    const replies = [];
    await page.route("**/api/**", async (route) => {
      const response = await route.fetch();
      replies.push(await response.text());
      await route.fulfill({ response });
    });
    // One case a day from Monday 1 January 2024, so the third week has two days.
    const cases = Array.from({ length: 16 }, (_, at) => `Rahasia ${at},${16 - at}/01/2024`);
    await upload(page, "pasien.csv", Buffer.from(["Nama Pasien,Tanggal Sakit", ...cases].join("\n")));
    await page.getByRole("button", { name: /by week, Monday to Sunday.* with 7 in count/ }).click();
    await page.getByText("3 rows, from 2024-W01 to 2024-W03.").waitFor();
    await store(page, "pasien");
    await page.getByRole("row", { name: /2024-W03.*not complete 2$/ }).waitFor();

    const kept = [];
    (await namedTable(await place.open(), "pasien")).file.sheets[0].scan((row) => kept.push(row) > 0);
    const files = readdirSync(place.folder).filter((name) => name.startsWith("archive.db"));
    const traces = [...replies, place.child.log, kept, ...files.map((name) => readFileSync(join(place.folder, name)))];
    expect([replies.length > 2, kept.length > 16]).toEqual([true, true]);
    expect(traces.join()).not.toContain("Rahasia");
  });
}
