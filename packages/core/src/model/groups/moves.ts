import { complaint, phrase, range, type Value } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import type { Vocabulary } from "../../language/document/vocabulary";
import { apply, named } from "../../language/expression/tree";
import { membersOf, sizeOf } from "../../language/groups/groups";
import { Misfit } from "../../language/groups/misfit";
import { aligned, groupOf, primed, type Sheet, spend } from "../../language/groups/spread";
import { shared, writeOut } from "../../language/groups/write-out";
import type { Flow, GroupMove } from "../model";
import type { ShapedModel } from "../schema";
import { checkGroup } from "./declare";
import { checkCompartment } from "./transfers";

export function moveRole({ group }: Pick<GroupMove, "group">): Value {
  return phrase("role/move-rate", { group });
}

export function checkGroupMoves(checker: Checker, spec: ShapedModel, vocabulary: Vocabulary): GroupMove[] {
  const compartments = new Set(Object.keys(spec.compartments));
  return (spec.moves ?? []).flatMap(({ along, between, rate, except = [], ...labels }, index): GroupMove[] => {
    const path = ["moves", index];
    const [kind, group] = along === undefined ? (["between", between] as const) : (["along", along] as const);
    if (group === undefined || (along !== undefined && between !== undefined)) {
      checker.report({ path, ...complaint("bad-move") });
      return [];
    }
    if (!checkGroup(checker, checker.groups, [...path, kind], group)) return [];
    const staying = except.flatMap(
      (name, at) => checkCompartment(checker, compartments, [...path, "except", at], name)?.members ?? [],
    );
    const moving = [...compartments].filter((name) => checker.groups.names.get(name)?.by.includes(group));
    if (moving.length === 0) checker.report({ path: [...path, kind], ...complaint("bad-move/nobody", { group }) });
    const expr = checker.expression([...path, "rate"], rate, moveRole({ group }), vocabulary);
    return [
      {
        kind,
        group,
        rate: expr,
        compartments: moving.filter((name) => !except.includes(name)),
        except,
        staying: new Set(staying),
        ...labels,
      },
    ];
  });
}

/** A flow for each compartment and each pair of members that people move between. Throws a `Misfit`. */
export function flowsOfMove(sheet: Sheet, { kind, group, rate, compartments, staying }: GroupMove): Flow[] {
  const { groups } = sheet;
  const rates = shared(sheet, rate, writeOut(sheet, rate));
  const count = membersOf(groups, group).length;
  const flows: Flow[] = [];
  for (const name of compartments) {
    const { by = [], members = [] } = groups.names.get(name) ?? {};
    const axes = kind === "along" ? by : [...by, primed(group)];
    const stray = rates.axes.find((axis) => !axes.includes(axis));
    if (stray !== undefined) {
      const key = stray === groupOf(stray) ? "wrong-shape/move" : "wrong-shape/stray-matrix";
      throw new Misfit((role) => complaint(key, { name, group: groupOf(stray), role }));
    }
    spend(sheet, sizeOf(groups, axes.map(groupOf)));
    const perHead = aligned(groups, rates, axes);
    const stride = sizeOf(groups, by.slice(by.indexOf(group) + 1));
    for (const [place, from] of members.entries()) {
      if (staying.has(from)) continue;
      const [people, own] = [named(from), Math.floor(place / stride) % count];
      for (const other of kind === "along" ? [own + 1] : range(count)) {
        if (other === own || other === count) continue;
        const each = perHead[kind === "along" ? place : place * count + other];
        const to = members[place + (other - own) * stride];
        flows.push({ from, to, rate: apply("*", each, people), infection: false, isMove: true });
      }
    }
  }
  return flows;
}
