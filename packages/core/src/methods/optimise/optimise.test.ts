import { range, uniformStream } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../test-support";
import { bestOf, ledgerOf } from "./candidate";
import { descend, orderAt, orderCount, orderOf, ranksOf, reachOf, startingOrder } from "./orders";
import { probesOf, refine, startingPoints } from "./values";

const NOISE = 1e-9;
const judgeOf =
  (lossAt, marginsAt = () => []) =>
  (points) =>
    points.map((point) => {
      const [loss, margins] = [lossAt(point), marginsAt(point)];
      return { loss, margins, isMet: loss < Infinity && margins.every((margin) => margin <= 0) };
    });

describe("orders", () => {
  const searched = (size, judge, starts = 8) =>
    bestOf(
      range(starts).map((index) => {
        const ledger = ledgerOf(judge);
        return descend(ledger, startingOrder(ledger, size, [], index, 1), NOISE);
      }),
    );
  /** Each member is served for its size in days, and is harmed at its rate from its own day until then. */
  const queue = (size, seed, latest) => {
    const random = uniformStream(seed);
    const members = range(size).map(() => ({ days: 1 + 9 * random(), rate: random(), from: latest * random() }));
    const harm = (order) => {
      let day = 0;
      return order.reduce((total, member) => {
        const { days, rate, from } = members[member];
        day += days;
        return total + rate * Math.max(0, day - from);
      }, 1);
    };
    return { members, harm };
  };

  it("are each listed once, and turn into ranks and back", () => {
    const all = range(orderCount(5)).map((index) => orderAt(5, index));
    expect(new Set(all.map((order) => `${order}`)).size).toBe(120);
    for (const order of all) expect(orderOf(ranksOf(order))).toEqual(order);
  });

  it("of 16 members follow Smith's rule where it holds", () => {
    const { members, harm } = queue(16, 3, 0);
    expect(searched(16, judgeOf(harm), 1).point).toEqual(orderOf(members.map(({ days, rate }) => days / rate)));
  });

  it("are found as by trying all 5,040, where no rule holds", () => {
    const all = range(orderCount(7)).map((index) => orderAt(7, index));
    for (const seed of range(25)) {
      const { harm } = queue(7, seed, 30);
      expectClose(searched(7, judgeOf(harm)).loss, Math.min(...all.map(harm)), 1e-8);
    }
  });

  it("keep to a condition", () => {
    const { harm } = queue(6, 5, 0);
    const judge = judgeOf(harm, (order) => [3.5 - order.indexOf(0), order.indexOf(1) - 0.5]);
    const exact = bestOf(judge(range(720).map((index) => orderAt(6, index))));
    expect(searched(6, judge)).toMatchObject(exact);
  });

  it("tie after the last place that matters, and not for being symmetrical", () => {
    const reach = (lossAt) => {
      const ledger = ledgerOf(judgeOf(lossAt));
      return reachOf(ledger, ledger.judge([range(8)])[0], NOISE);
    };
    expect(reach((order) => 1 + order[0] + 10 * order[1] + 100 * order[2])).toBe(3);
    expect(reach(() => 1)).toBe(0);
    expect(reach((order) => order.reduce((total, member, place) => total + member * place, 0))).toBe(8);
  });
});

describe("values", () => {
  const solved = (ranges, lossAt, marginsAt = () => []) => {
    const valuesAt = (point) => point.map((share, i) => ranges[i][0] + share * (ranges[i][1] - ranges[i][0]));
    const judge = judgeOf(
      (point) => lossAt(valuesAt(point)),
      (point) => marginsAt(valuesAt(point)),
    );
    const starts = startingPoints(ledgerOf(judge).judge(probesOf(ranges.length, 1))).slice(0, 8);
    const ends = starts.map(({ point }) => {
      const ledger = ledgerOf(judge);
      refine(ledger, point, NOISE);
      return ledger.ranked()[0];
    });
    const best = bestOf(ends);
    return { ...best, values: valuesAt(best.point) };
  };
  const cube = (size, low, high) => range(size).map(() => [low, high]);
  const total = (values) => values.reduce((a, b) => a + b);

  it("reach a curved boundary in 12 dimensions", () => {
    // By Cauchy and Schwarz, the least of w·x on the unit ball is -|w|.
    const { loss, isMet } = solved(
      cube(12, -1, 1),
      (x) => total(x.map((value, i) => (i + 1) * value)),
      (x) => [total(x.map((value) => value ** 2)) - 1],
    );
    expect(isMet).toBe(true);
    expectClose(loss, -Math.sqrt(650), 1e-6);
  });

  it("solve Hock and Schittkowski's problem 71, with its equality as a bound", () => {
    const { loss, values } = solved(
      cube(4, 1, 5),
      ([a, b, c, d]) => a * d * (a + b + c) + c,
      ([a, b, c, d]) => [25 - a * b * c * d, a * a + b * b + c * c + d * d - 40],
    );
    expectClose(loss, 17.0140173, 1e-7);
    expect(values[0]).toBe(1);
  });

  it("find a sliver that no probe meets", () => {
    // Problem g06 of the CEC 2006 set, where the condition holds in 0.0066% of the ranges.
    const { loss } = solved(
      [
        [13, 100],
        [0, 100],
      ],
      ([x, y]) => (x - 10) ** 3 + (y - 20) ** 3,
      ([x, y]) => [100 - (x - 5) ** 2 - (y - 5) ** 2, (x - 6) ** 2 + (y - 5) ** 2 - 82.81],
    );
    expectClose(loss, -6961.81388, 1e-6);
  });

  it("find the deepest of several valleys", () => {
    const { loss } = solved(
      cube(2, -2, 2),
      ([x, y]) =>
        (1 + (x + y + 1) ** 2 * (19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y)) *
        (30 + (2 * x - 3 * y) ** 2 * (18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y)),
    );
    expectClose(loss, 3, 1e-8);
  });

  it("follow a crease, and a condition that has no slope", () => {
    const peaks = ([x, y]) => Math.max(x * x + y ** 4, (2 - x) ** 2 + (2 - y) ** 2, 2 * Math.exp(y - x));
    expectClose(solved(cube(2, -3, 3), peaks).loss, 1.9522245, 1e-6);
    const { loss } = solved(
      cube(2, 0, 4),
      ([x, y]) => x + 4 * y,
      ([x, y]) => [x * y >= 1 ? 0 : 1],
    );
    expectClose(loss, 4, 1e-4);
  });

  it("come as near as they can to a condition that nothing meets, and pass over points with no value", () => {
    const none = solved(cube(2, 0, 1), total, ([x, y]) => [1 + (x - 0.3) ** 2 + (y - 0.6) ** 2]);
    expect(none).toMatchObject({ isMet: false, values: [expect.closeTo(0.3, 4), expect.closeTo(0.6, 4)] });
    expectClose(solved(cube(1, 0, 1), ([x]) => (x < 0.4 ? Infinity : x)).loss, 0.4, 1e-5);
  });
});
