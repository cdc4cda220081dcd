import { lazyByKey } from "@wabah/base";
import { type Analysis, analyze, parseModel } from "@wabah/core";
import { rankedElasticities } from "@wabah/core/format";
import type { ModelOutline } from "@wabah/core/workbench";

/** A request may wait for a model of this size, which takes a tenth of a second. Larger ones are left to the browser. */
const MOST = { compartments: 12, characters: 20_000 };

const kept = lazyByKey<Analysis>(50);

/** The analysis of a small model, followed over `vary` or else over the parameter of transmission that raises R0 most. */
export function quickAnalysis(
  { compartments, groups }: ModelOutline,
  text: string,
  vary: string | undefined,
): Analysis | undefined {
  const size = compartments.reduce((count, { name }) => count + (groups.names.get(name)?.members.length ?? 1), 0);
  if (size > MOST.compartments || text.length > MOST.characters) return undefined;
  return kept(`${vary} ${text}`, () => {
    const model = parseModel(text);
    const first = analyze(model, { bifurcation: vary });
    const bifurcation = vary === undefined ? strongest(first, model) : undefined;
    return bifurcation === undefined ? first : analyze(model, { bifurcation });
  });
}

/** None where the rates repeat, since there are then no branches to draw. */
function strongest(analysis: Analysis, { groups }: ModelOutline): string | undefined {
  if (analysis.timing === "periodic") return undefined;
  const raising = rankedElasticities(analysis).flatMap(([name, value]) =>
    value > 0 && !groups.names.has(name) ? [name] : [],
  );
  const inF = new Set(
    analysis.nextGeneration?.symbolic?.F.flat().flatMap(({ formula }) => formula.split(/[\s*/+^(),-]+/)),
  );
  return raising.find((name) => inF.has(name)) ?? raising[0];
}
