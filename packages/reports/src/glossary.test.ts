import { ENGLISH, localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { withGlossary } from "./glossary";
import { COLUMN_MEANINGS } from "./indonesian/columns";
import { TABLES } from "./tables";

it("has a meaning for every column that is exported, and for no other", () => {
  const keys = [...TABLES.flatMap(({ header }) => header), "source"];
  expect(new Set(COLUMN_MEANINGS.keys())).toEqual(new Set(keys));
});

it("explains the sheets that have rows, after them and in Indonesian alone", () => {
  const sheets = ["curves", "bands"].map((name) => ({ name, header: ["date"], rows: [] }));
  const labels = [{ name: "curves", label: "kurva" }];
  expect(withGlossary(sheets, labels, ENGLISH)).toEqual(sheets);
  expect(withGlossary(sheets, labels, localeOf("id"))).toMatchObject([
    ...sheets,
    { name: "keterangan", rows: [["curves", "Kurva", "date", "Tanggal"]] },
  ]);
});
