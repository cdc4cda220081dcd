import type { Schedule } from "@wabah/store";

/** `titles` are those of `studyTitles`. A study that is a file may share its name with a stored one, so it keeps its name. */
export function scheduleTitle({ path, study }: Schedule, titles: ReadonlyMap<string, string>): string {
  return (path === null && titles.get(study)) || study;
}
