import { addDays } from "../calendar";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export function labelOf({ name, label }: { name: string; label?: string }): string {
  return label ?? name;
}

/** A label for the middle of a sentence. A bare name, an acronym or a symbol keeps its case. */
export function inSentence({ name, label }: { name: string; label?: string }): string {
  if (label === undefined) return name;
  return /^\p{Lu}\p{Ll}{2}/u.test(label) ? label[0].toLowerCase() + label.slice(1) : label;
}

export function capitalised(text: string): string {
  return /^[a-z]{3}/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

/** "21 Aug 2023", for a day counted from `start`. */
export function formatDate(start: string, day = 0): string {
  const [year, month, date] = addDays(start, day).split("-").map(Number);
  return `${date} ${MONTHS[month - 1]} ${year}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
