import { byName, mix, shuffled, uniformStream } from "@wabah/base";
import { quantileFunction } from "../../../methods/probability/distribution";
import { namesOf } from "../../../model/model";
import { type Drawer, drawDesign, type VariedStudy } from "../vary/inputs";

/**
 * Each draw is one whole point of the posterior, so its correlations are kept. They come in a shuffled order, so that the
 * first few stand for every chain. Varied inputs that are no part of it are drawn as ever.
 */
export function posteriorDrawer(study: VariedStudy, posterior: ReadonlyMap<string, Float64Array>): Drawer {
  const { vary, estimates, seed } = study;
  const [design, quantiles] = [drawDesign(study), vary.map(quantileFunction)];
  const columns = estimates.map(({ name }) => posterior.get(name) as Float64Array);
  const order = shuffled(columns[0].length, uniformStream(mix(seed) - 1));
  const shares = new Float64Array(vary.length + estimates.length);
  return (index) => {
    const at = order[index % order.length];
    design(index, shares);
    return {
      varied: vary.map(({ name }, i) => posterior.get(name)?.[at] ?? quantiles[i](shares[i])),
      estimated: byName(
        namesOf(estimates),
        columns.map((column) => column[at]),
      ),
    };
  };
}
