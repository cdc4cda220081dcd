import { CHANCE } from "./chance";
import { COMMANDS } from "./commands";
import { MODELS } from "./models";

/** The command's own words, by their English text. */
export const INDONESIAN: Readonly<Record<string, string>> = { ...CHANCE, ...COMMANDS, ...MODELS };
