/** A path of this site from parts that may be users' names. */
export function pathTo(...parts: (string | number)[]): string {
  return parts.map((part) => `/${encodeURIComponent(part)}`).join("");
}
