import { parseXml, XmlDocumentType, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { type Complaint, complaint, InputError, legalInXml, phrase, type Value } from "@wabah/base";

/** An element under its local name, so that any namespace prefix reads alike. */
export interface Element {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: Element[];
  /** The runs of text between its children. */
  texts: string[];
  offset: number;
}

/** A fault at a place in the text. The reader of the file turns it into a line and a column. */
export class SbmlFault extends Error {
  constructor(
    readonly offset: number,
    readonly complaint: Complaint,
  ) {
    super(complaint.message);
  }
}

export function unsupported({ offset }: Element, feature: Value): SbmlFault {
  return new SbmlFault(offset, complaint("unsupported/sbml", { feature }));
}

export function malformed({ offset }: Element, flaw: Value): SbmlFault {
  return new SbmlFault(offset, complaint("sbml/invalid", { flaw }));
}

export function readXml(text: string, file: string): Element {
  const noDoctype = (offset: number): SbmlFault => new SbmlFault(offset, complaint("doctype"));
  try {
    const document = parseXml(text, { includeOffsets: true, preserveDocumentType: true });
    const doctype = document.children.find((node) => node instanceof XmlDocumentType);
    if (doctype) throw noDoctype(doctype.start);
    return elementOf(document.root as XmlElement);
  } catch (error) {
    if (error instanceof RangeError) throw new SbmlFault(0, complaint("limit/xml-depth"));
    if (!(error instanceof XmlError)) throw error;
    if (text.includes("<!DOCTYPE")) throw noDoctype(text.indexOf("<!DOCTYPE"));
    const detail = error.message.replace(/ \(line \d+.*/s, "");
    throw new InputError({ file, line: error.line, column: error.column, ...complaint("xml", { detail }) });
  }
}

function elementOf({ name, attributes, children, start }: XmlElement): Element {
  return {
    name: name.replace(/^.*:/, ""),
    attributes,
    children: children.flatMap((child) => (child instanceof XmlElement ? [elementOf(child)] : [])),
    texts: children.flatMap((child) => (child instanceof XmlText && child.text.trim() ? [child.text.trim()] : [])),
    offset: start,
  };
}

export function childOf(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((child) => child.name === name);
}

/** The children that carry meaning. */
export function partsOf(element: Element | undefined): Element[] {
  return element?.children.filter(({ name }) => name !== "notes" && name !== "annotation") ?? [];
}

export function listOf(element: Element | undefined, name: string): Element[] {
  return partsOf(childOf(element, `listOf${name}`));
}

export function isTrue({ attributes }: Element, name: string, otherwise = false): boolean {
  const text = attributes[name]?.trim();
  return text === undefined ? otherwise : text === "true" || text === "1";
}

/** A number as XML Schema writes it. */
export function numberIn(element: Element, text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text.trim().replace(/INF$/i, "Infinity"));
  if (Number.isNaN(value) && text.trim() !== "NaN") throw malformed(element, phrase("flaw/not-a-number", { text }));
  return value;
}

/** Writes an element, one line of text for each line of the file. Attributes with no value are left out. */
export function tag(
  name: string,
  attributes: Record<string, string | number | boolean | undefined> = {},
  ...children: (string[] | undefined)[]
): string[] {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escaped(String(value))}"`,
  );
  const lines = children.flatMap((child) => child ?? []);
  const opening = `<${name}${pairs.join("")}`;
  return lines.length === 0 ? [`${opening}/>`] : [`${opening}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

function escaped(text: string): string {
  return legalInXml(text).replace(/[&<>"\n\r\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}
