const FOOTNOTE = /(\d\s?(?:<\/[a-z]{1,6}>)?)<sup\b[^<>]*>[^<]*<\/sup>/gi;

/**
 * SheetJS ends a cell or a row only at its end tag, which HTML lets a page leave out, and so would shift or lose cells.
 * It would also take a footnote's number for a count's last digit.
 */
export function tidyPage(text: string): string {
  if (!/<t[dh][\s/>]/i.test(text)) return text;
  let open = { cell: false, row: false };
  return text.replace(FOOTNOTE, "$1").replace(/<(\/?)(t[dhr]|table)\b[^<>]*>/gi, (tag, slash: string, name: string) => {
    const [isCell, isRow] = [/^t[dh]$/i.test(name), /^tr$/i.test(name)];
    // A table that begins may lie within a cell.
    if (!isCell && !isRow && !slash) return tag;
    const ends = `${open.cell ? "</td>" : ""}${open.row && !isCell ? "</tr>" : ""}`;
    open = { cell: isCell && !slash, row: isCell ? open.row : isRow && !slash };
    return slash && (isCell || isRow) ? ends : ends + tag.replace(/\/>$/, ">");
  });
}
