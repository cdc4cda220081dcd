/** A run, or one place of a run with `each`, as people write it: "7" or "7:Lombok Barat". */
export interface Reference {
  id: string;
  place?: string;
}

export function referenceTo({ id, place }: { id: number | string; place?: string }): string {
  return place === undefined ? `${id}` : `${id}:${place}`;
}

/** Each text may list several. A place's name may have commas and spaces, so it ends only where another id begins. */
export function referencesIn(texts: readonly (number | string)[]): Reference[] {
  return texts.flatMap((text) =>
    `${text}`.split(/,(?=\s*\d+\s*(?:[:,]|$))/).flatMap((item): Reference[] => {
      const [, id, place] = item.match(/^\s*(\d+)\s*:(.*)$/s) ?? [];
      return id ? [{ id, place: place.trim() }] : (item.match(/[^\s,]+/g) ?? []).map((own) => ({ id: own }));
    }),
  );
}

/** The place that a run with `each` stands for where it is named without one. */
export function usualPlace(references: readonly Reference[], place?: string): string | undefined {
  return place ?? references.find((reference) => reference.place !== undefined)?.place;
}
