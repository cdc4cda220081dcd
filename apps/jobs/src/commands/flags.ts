import { availableParallelism } from "node:os";
import { complaint, InputError } from "@wabah/base";
import { Option } from "commander";

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)];
}

/** `word` may stand in place of a number. No fault repeats the text, which may be a stray address with its password. */
export function wholeOption(
  flags: string,
  description: string,
  [least, most]: [number, number],
  word?: string,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    if (text === word) return text;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = { least: `${least}`, most: `${most}` };
    const { envVar = "", long } = option;
    const file = process.env[envVar] === text ? envVar : long;
    throw new InputError({ ...complaint("wrong-value/whole-flag", range), file });
  });
}

export function decimalOption(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    // A comma before three digits may mark thousands, and stays refused.
    const value = Number(text.replace(/,(?=\d\d?$)/, "."));
    if (text.trim() !== "" && Number.isFinite(value)) return value;
    throw new InputError({ ...complaint("wrong-value/decimal-flag"), file: option.long });
  });
}

export function threadsOption(): Option {
  return wholeOption("--threads <n>", "threads to compute on", [1, 256])
    .env("WABAH_THREADS")
    .default(availableParallelism(), "one for each core");
}

export function redisOption(description = 'send the chunks through this Redis, to "wabah compute" processes'): Option {
  return new Option("--redis <url>", description).env("WABAH_REDIS");
}

export function setOption(): Option {
  return new Option("--set <k=v>", "a parameter's value, or a compartment's on day 0").argParser(repeatable);
}

export interface InfectedFlag {
  infected?: string[];
}

export function infectedOption(): Option {
  return new Option("--infected <names>", "the infected compartments, such as E,I, which SBML does not mark").argParser(
    commaList,
  );
}

/** Turns `k=v` flags into a mapping, in which the last of a name wins. A member may have the sign in it: `S[>=65]=10`. */
export function pairs(flag: string, texts: readonly string[] = []): Record<string, string> {
  const split = (text: string): [string, string] => {
    const [, name, value] = text.match(/^\s*([^=[]+\[[^[\]]*\]|[^=]*[^=\s])\s*=(.*)$/s) ?? [];
    if (name === undefined || name === "__proto__")
      throw new InputError({ ...complaint("syntax/pair", { text }), file: flag });
    return [name, value];
  };
  return Object.fromEntries(texts.map(split));
}

const FLAGS: Readonly<Record<string, string>> = { changes: "change", outcomes: "outcome" };

/** Calls the library with options made from flags, and names the flag in place of the option if one is wrong. */
export function withFlags<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      ...error.problems.map(({ path = [], ...problem }) => ({ ...problem, file: `--${FLAGS[path[0]] ?? path[0]}` })),
    );
  }
}
