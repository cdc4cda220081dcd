import {
  type Complaint,
  complaint,
  decodeText,
  InputError,
  LIMITS,
  type Path,
  type Position,
  type SourceFile,
  type Spot,
} from "@wabah/base";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Node, parseDocument, type YAMLError } from "yaml";
import type { Document } from "./document";
import { headcount } from "./headcount";
import { plainValue } from "./yaml-value";

/** A document that was read from text. */
export interface TextDocument extends Document {
  text: string;
}

const QUICKLY_PARSED = 100_000;

export function refuseLargeFile(file: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError({ file, ...complaint("limit/document", { megabytes: LIMITS.fileBytes / 2 ** 20 }) });
}

/** Reads YAML, of which JSON is a subset. */
export function readDocument({ name: file, content }: SourceFile): TextDocument {
  refuseLargeFile(file, content.length);
  const decoded = typeof content === "string" ? { text: content, warnings: [] } : decodeText(content, file);
  const text = tidy(decoded.text);
  const lineCounter = new LineCounter();
  const position = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: col };
  };
  const refuse = (offset: number, fault: Complaint): never => {
    throw new InputError({ file, ...position(offset), ...fault });
  };

  for (const key of ["compartments", "scenarios"] as const) {
    const { count, offset } = text.length > QUICKLY_PARSED ? headcount(text, key) : { count: 0, offset: 0 };
    if (count <= LIMITS[key]) continue;
    const line = text.slice(0, offset).split("\n").length;
    throw new InputError({ file, line, ...complaint(`limit/document-${key}`, { count, limit: LIMITS[key] }) });
  }

  // The library's own search for repeated keys is quadratic; plainValue finds them instead.
  const options = { lineCounter, prettyErrors: false, uniqueKeys: false, stringKeys: true, schema: "core" };
  const { contents, errors } = parseDocument(text, options);
  const comment = errors.length > 0 ? text.search(/^[ \t]*\/[/*]/m) : -1;
  if (comment >= 0) refuse(comment, complaint("yaml/comment"));
  if (errors.length > 0) refuse(errors[0].pos[0], explain(errors[0], text));
  if (contents === null) refuse(0, complaint("empty/document"));
  keepMembersAsSpelt(contents);

  return {
    value: plainValue(contents, text, refuse),
    text,
    file,
    warnings: decoded.warnings,
    locate: (path, spot) => position(offsetOf(contents as Node, text, path, spot)),
  };
}

/** A group's members are names, so the district 52.10 must not become 52.1, nor the month 01 become 1. */
export function keepMembersAsSpelt(root: unknown): void {
  const groups = isMap(root) ? root.get("groups", true) : undefined;
  for (const { value: list } of isMap(groups) ? groups.items : []) {
    for (const item of isSeq(list) ? list.items : [])
      if (isScalar(item) && typeof item.value === "number" && item.source !== `${item.value}`) item.value = item.source;
  }
}

/** Undoes what editors, the clipboard and Markdown fences do to text without changing what it says. */
function tidy(text: string): string {
  return text
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/^(\s*)```\w*(\n.*\n)```\s*$/s, "$1$2")
    .normalize("NFC");
}

function explain({ code, message: detail, pos: [offset] }: YAMLError, text: string): Complaint {
  // Inside braces, the bracket of `S[child]` opens a list.
  const isPick = text[offset] === "[" && /[\p{L}\d_]/u.test(text[offset - 1] ?? "");
  if (isPick) return complaint("yaml/pick");
  if (code === "TAB_AS_INDENT") return complaint("yaml/tab");
  if (code === "MULTIPLE_DOCS") return complaint("yaml/several");
  return code === "RESOURCE_EXHAUSTION" ? complaint("yaml/deep") : complaint("yaml/invalid", { detail });
}

/** Where the value at the path is written. A path that leads nowhere gives the last key on it that exists. */
function offsetOf(root: Node, text: string, path: Path, spot?: Spot): number {
  let node = root;
  let keyOffset = startOf(root);
  for (const key of path) {
    if (isAlias(node)) return startOf(node);
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    const child = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const marker = pair?.key ?? child;
    if (isNode(marker)) keyOffset = startOf(marker);
    if (!isNode(child)) return isScalar(node) ? offsetWithin(node, text, spot) : keyOffset;
    node = child;
  }
  return spot === "key" || !isScalar(node) ? keyOffset : offsetWithin(node, text, spot);
}

/** Quotes, folded lines and indentation shift a value's characters, so this matches them up one by one. */
function offsetWithin(node: Node, text: string, spot?: Spot): number {
  if (typeof spot !== "number" || !isScalar(node) || typeof node.value !== "string") return startOf(node);
  let offset = startOf(node) - 1;
  for (const character of node.value.slice(0, spot + 1).replace(/\s/g, "")) {
    offset = text.indexOf(character, offset + 1);
    if (offset < 0 || offset >= (node.range?.[1] ?? 0)) return startOf(node);
  }
  return Math.max(offset, startOf(node));
}

function startOf(node: Node): number {
  return node.range?.[0] ?? 0;
}
