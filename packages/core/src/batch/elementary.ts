import { type Code, shiftLeft, simd } from "./wasm";

const { add, sub, mul, xor, floor, nearest, lesser, greater } = simd;

export interface Scratch {
  number(value: number): Code;
  /** Works a value out once, for `use` to read as often as it likes. */
  using(value: Code, use: (value: Code) => Code): Code;
}

// Cody and Waite's reduction: each constant is split so that a whole number times its leading parts is exact.
const PI = [3.1415926218032837, 3.1786509424591713e-8, 1.2246467991473532e-16];
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];

/** Adding this rounds to a whole number, whose lowest bit then says if it is odd, and so gives a wave its sign. */
const ROUNDER = 1.5 * 2 ** 52;

const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);
/** `sin(x) / x` in powers of x², to the last bit within a quarter turn: Taylor's series, shortened by Chebyshev's. */
const SINE = [
  1, -0.16666666666666072, 0.008333333333282735, -0.0001984126982485504, 2.7557316608050606e-6, -2.5051881872284604e-8,
  1.6048165723235448e-10, -7.374352812309909e-13,
];
/** Taylor's series, far enough for the last bit within half of ln 2. */
const EXPONENTIAL = Array.from({ length: 14 }, (_, n) => 1 / factorial(n));

/**
 * WebAssembly lacks these, and a call to the host's costs more than the rest of a small model. They are right to within
 * a few units in the last place.
 */
export const ELEMENTARY = {
  sin: (scratch: Scratch, x: Code): Code => wave(scratch, x, 0),
  cos: (scratch: Scratch, x: Code): Code => wave(scratch, x, 0.5),
  exp({ number, using }: Scratch, argument: Code): Code {
    // With 2^52 added, the biased exponent lies in the lowest bits, from where a shift puts it in place.
    const powerOfTwo = (whole: Code): Code => shiftLeft(add(whole, number(2 ** 52 + 1023)), 52);
    return using(lesser(greater(argument, number(-746)), number(710)), (x) =>
      using(nearest(mul(x, number(Math.LOG2E))), (twos) =>
        using(floor(mul(twos, number(0.5))), (half) => {
          const rest = using(reduced(number, x, twos, LN2), (r) => series({ number, using }, EXPONENTIAL, r));
          // In two halves, either of which is a normal number even when the result is not.
          return mul(mul(rest, powerOfTwo(half)), powerOfTwo(sub(twos, half)));
        }),
      ),
    );
  },
};

/** `sin(x + ahead * pi)`. */
function wave(scratch: Scratch, argument: Code, ahead: number): Code {
  const { number, using } = scratch;
  return using(argument, (x) =>
    using(add(add(mul(x, number(1 / Math.PI)), number(ahead)), number(ROUNDER)), (halfTurns) =>
      using(reduced(number, x, sub(sub(halfTurns, number(ROUNDER)), number(ahead)), PI), (r) => {
        const sine = mul(
          xor(r, shiftLeft(halfTurns, 63)),
          using(mul(r, r), (square) => series(scratch, SINE, square)),
        );
        return lesser(greater(sine, number(-1)), number(1));
      }),
    ),
  );
}

function reduced(number: Scratch["number"], x: Code, count: Code, parts: readonly number[]): Code {
  return parts.reduce((rest, part) => sub(rest, mul(count, number(part))), x);
}

/** Horner's rule on the even and the odd terms side by side, which halves the wait. */
function series({ number, using }: Scratch, coefficients: readonly number[], x: Code): Code {
  return using(mul(x, x), (square) => {
    const [even, odd] = [0, 1].map((parity) =>
      coefficients
        .filter((_, n) => n % 2 === parity)
        .map(number)
        .reduceRight((higher, coefficient) => add(mul(higher, square), coefficient)),
    );
    return add(even, mul(odd, x));
  });
}
