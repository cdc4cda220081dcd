import { capitalised, type Locale } from "@wabah/base";
import { COLUMN_MEANINGS } from "./indonesian/columns";
import type { Sheet } from "./workbook";

/**
 * Sheets and columns keep their English keys, on which programs rely. For a reader of Indonesian, a last sheet says what
 * each of them is. `labels` are those of the sheets that have rows, by their names.
 */
export function withGlossary(
  sheets: readonly Sheet[],
  labels: readonly { name: string; label: string }[],
  { language }: Locale,
): readonly Sheet[] {
  if (language !== "id") return sheets;
  const rows = sheets.flatMap(({ name, header }) => {
    const label = labels.find((own) => own.name === name)?.label;
    return label ? header.map((key) => [name, capitalised(label), key, COLUMN_MEANINGS.get(key)]) : [];
  });
  return [...sheets, { name: "keterangan", header: ["Lembar", "Isi lembar", "Kolom", "Arti kolom"], rows }];
}
