import { defineStudy } from "@wabah/core";
import { describeStudy, rankingsOf } from "@wabah/core/workbench";
import type { Plannable } from "../planner/plan";
import { model } from "./models";

/** A model, once for each of its rankings. Nothing if there is no such model. */
export function plannable(name: string): Plannable[] | undefined {
  const found = model(name);
  if (!found) return undefined;
  const { text, written } = found;
  const { outcomes, series, focus, days } = describeStudy(defineStudy({ name, model: written }));
  const valuesOf = (whole: string): typeof written.parameters => {
    const members = written.groups.names.get(whole)?.members ?? [whole];
    return written.parameters.filter((parameter) => members.includes(parameter.name));
  };
  return rankingsOf(written).map((ranking) => ({
    name,
    title: written.title,
    description: written.description,
    text,
    days,
    ranking,
    ranks: valuesOf(ranking.name).map(({ value }) => value),
    supplies: ranking.supply.flatMap(valuesOf),
    outcomes,
    series: series.filter((one) => one.kind !== "rt" && (one.name === focus || !one.name.includes("["))),
    focus,
  }));
}
