/// <reference path="./saxen.d.ts" />
import { complaint, InputError } from "@wabah/base";
import { Parser } from "saxen";
import { tableFault } from "../fault";

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes, which differ from one program to the next. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Asked between pieces of the text, so a few more events may follow. */
  isDone?(): boolean;
}

const PIECE = 2 ** 16;

/** Walks one part of a workbook, if it has that part, without ever holding it as a tree or as one text. */
export function walkXml(bytes: Uint8Array | undefined, { open, close, text, isDone }: XmlVisitor): void {
  if (!bytes) return;
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new Parser()
    .on("openTag", (name, written, decode) =>
      open?.(local(name), () => {
        const attributes: Attributes = {};
        for (const [key, value] of Object.entries(written())) attributes[local(key)] ??= decode(value);
        return attributes;
      }),
    )
    .on("closeTag", (name) => close?.(local(name)))
    .on("text", (value, decode) => text?.(decode(value)))
    .on("cdata", (value) => text?.(value));
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8");
  try {
    for (let at = 0; at < bytes.length; at += PIECE) {
      parser.write(decoder.decode(bytes.subarray(at, at + PIECE), { stream: true }));
      if (isDone?.()) return;
    }
    parser.end();
  } catch (error) {
    throw error instanceof InputError ? error : tableFault(complaint("format/damaged"));
  }
}

/** The attributes of each element of a name. */
export function elementsOf(bytes: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(bytes, { open: (name, attributes) => name === wanted && found.push(attributes()) });
  return found;
}
