export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  /** Values in a file once its YAML aliases are written out. */
  fileValues: 2_000_000,
  compartments: 1000,
  nesting: 200,
  outputPoints: 1_000_000,
  scenarios: 100_000,
  solves: 100_000_000,
  /** Points of all the curves that one run keeps, which have to fit in memory together. */
  storedPoints: 100_000_000,
} as const;
