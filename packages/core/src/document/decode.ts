import { InputError, type Warning } from "../errors";

export interface DecodedText {
  text: string;
  warnings: Warning[];
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as Windows-1252, with a warning. */
export function decodeText(bytes: Uint8Array, file: string): DecodedText {
  const warnings: Warning[] = [];
  let text: string;
  try {
    text = new TextDecoder(unicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in some Node versions that decodes this encoding as Latin-1.
    text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    const message = `${file} is not Unicode and was read as Windows-1252. Save it as UTF-8 if any text looks wrong.`;
    warnings.push({ code: "encoding", message });
  }
  if (text.includes("\0")) {
    throw new InputError({ code: "encoding", file, message: "this is not a text file", remedy: "Save it as UTF-8." });
  }
  return { text, warnings };
}

function unicodeEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no mark, the opening ASCII character shows which half of each pair is the zero.
  if (first === 0) return "utf-16be";
  return second === 0 ? "utf-16le" : "utf-8";
}
