export type Query = Record<string, string | string[] | undefined>;

export interface PageProps<Params = object> {
  params: Promise<Params>;
  searchParams: Promise<Query>;
}

export function single(query: Query, key: string): string | undefined {
  return [query[key]].flat()[0] || undefined;
}

/** A list may be written `key=a,b` or, as forms send it, `key=a&key=b`. */
export function list(query: Query, key: string): string[] {
  const items = [query[key] ?? []].flat().flatMap((value) => value.split(","));
  return [...new Set(items.map((item) => item.trim()).filter(Boolean))];
}
