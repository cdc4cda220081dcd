/** A path of this site from parts that may be users' names. */
export function pathTo(...parts: (string | number)[]): string {
  return parts.map((part) => `/${encodeURIComponent(part)}`).join("");
}

/** The part of an address after its "?". A key with no value is left out, and one with several is repeated. */
export function searchOf(query: Readonly<Record<string, string | string[] | undefined>>): string {
  const pairs = Object.entries(query).flatMap(([key, value]) => [value ?? []].flat().map((one) => [key, one]));
  return new URLSearchParams(pairs).toString();
}
