import { textDigest } from "@wabah/base";
import type { ChangeSpec } from "../../model/change-schema";
import { changeSpec, describeChange } from "../../model/describe-change";
import type { Model } from "../../model/model";
import { factsOf } from "./facts";
import { childOf, type Element, listOf, partsOf, readXml, tag } from "./xml";

// An export gives a model's changes twice: as events for any tool, and in the annotation as they were written. The second
// is believed only while the rules and events are those that were written with it.

/** `lists` are the file's rules and its events. */
export function writeOwnChanges({ changes }: Model, lists: readonly (string[] | undefined)[]): string[][] {
  if (changes.length === 0) return [];
  const value = JSON.stringify(changes.map((change) => changeSpec(describeChange(change))));
  const seal = sealOf(readXml(tag("model", {}, ...lists).join("\n"), ""));
  return [tag("wabah:changes", { seal, value })];
}

/** The changes of a file that Wabah wrote, and its model without the events and helpers that stand for them. */
export function ownChangesIn(model: Element): { model: Element; changes: ChangeSpec[] } | undefined {
  const { seal, value = "" } = childOf(factsOf(model), "changes")?.attributes ?? {};
  const changes = seal !== undefined && seal === sealOf(model) ? parsed(value) : undefined;
  if (!changes) return undefined;
  const served = new Map(
    listOf(model, "Parameters").flatMap((parameter) => {
      const serves = factsOf(parameter)?.attributes.serves;
      return serves === undefined ? [] : [[parameter.attributes.id, serves] as const];
    }),
  );
  const isMadeUp = ({ name, attributes: { id, variable, symbol } }: Element): boolean =>
    name === "listOfEvents" || served.has(id ?? variable ?? symbol);
  const stripped = (element: Element): Element => ({
    ...element,
    texts: element.name === "ci" ? element.texts.map((id) => served.get(id) || id) : element.texts,
    children: element.children.filter((child) => !isMadeUp(child)).map(stripped),
  });
  return { model: stripped(model), changes };
}

/** The model's checks judge what is in it. */
function parsed(json: string): ChangeSpec[] | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function sealOf(model: Element): string {
  const textOf = (element: Element): string => {
    const { variable, initialValue, persistent, useValuesFromTriggerTime } = element.attributes;
    const own = [element.name, variable, initialValue, persistent, useValuesFromTriggerTime, element.texts];
    return `${own}(${partsOf(element).map(textOf)})`;
  };
  const text = [...listOf(model, "Rules"), ...listOf(model, "Events")].map(textOf).join();
  return textDigest(text, text.length).toString(16);
}
