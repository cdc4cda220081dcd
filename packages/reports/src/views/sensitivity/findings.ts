import { entry, type Locale, say } from "@wabah/base";
import { type Diagnosis, type Interval, METHODS, type Method, type Sensitivity } from "@wabah/core/workbench";
import { joined } from "../../blocks";

/** An index of any method, read by the fields that the method names. */
export type AnyIndex = Readonly<Record<string, number | Interval | null>>;

/** What one method found for one outcome. */
export interface Found {
  method: Method<AnyIndex>;
  /** By input. */
  indices: Readonly<Record<string, AnyIndex>>;
  diagnosis: Diagnosis;
}

/** For each method that the run used, from the one that tells most. */
export function foundFor({ diagnostics, scenario: _, ...byMethod }: Sensitivity, outcome: string): Found[] {
  return Object.entries(METHODS).flatMap(([name, method]) => {
    const diagnosis = entry(entry(diagnostics, name) ?? {}, outcome);
    const indices = entry<unknown>(entry(byMethod, name) ?? {}, outcome);
    return diagnosis ? ({ method, indices, diagnosis } as unknown as Found) : [];
  });
}

export function valueIn(index: AnyIndex, field: string): number | null {
  return index[field] as number | null;
}

export function intervalIn(index: AnyIndex, field: string | undefined): Interval | null {
  return field === undefined ? null : (index[field] as Interval | null);
}

export function diagnosisSentence({ converged, used, drawn, note, remarks }: Diagnosis, locale: Locale): string {
  const { t, exact } = locale;
  const samples = used < drawn ? t("{part} of {whole}", { part: exact(used), whole: exact(drawn) }) : exact(used);
  return joined(
    converged
      ? t("Converged on {samples} samples.", { samples })
      : t("Not converged on {samples} samples.", { samples }),
    ...(remarks?.map((remark) => say(remark, locale)) ?? [note ?? ""]),
  );
}
