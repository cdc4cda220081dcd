import { entry, type Language } from "@wabah/base";
import { Help, type HelpConfiguration } from "commander";
import { DESCRIPTIONS } from "./indonesian/help";

// Commander has no languages, so its own few words are replaced on their way out.

const TITLES: Readonly<Record<string, string>> = {
  "Usage:": "Pemakaian:",
  "Arguments:": "Argumen:",
  "Options:": "Opsi:",
  "Global Options:": "Opsi umum:",
  "Commands:": "Perintah:",
};

/** What stands in brackets, for something to type in its place. */
const BLANKS: Readonly<Record<string, string>> = {
  address: "alamat",
  code: "kode",
  column: "kolom",
  command: "perintah",
  date: "tanggal",
  day: "hari",
  expr: "ekspresi",
  file: "berkas",
  form: "bentuk",
  ids: "id",
  key: "kunci",
  keys: "kunci",
  mark: "tanda",
  method: "metode",
  name: "nama",
  names: "nama",
  options: "opsi",
  percent: "persen",
  rule: "aturan",
  statuses: "status",
  study: "studi",
  table: "tabel",
  text: "teks",
  unit: "satuan",
  value: "nilai",
  words: "kata",
  zone: "zona",
};

const USAGE_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/^error: unknown command/, "galat: tidak ada perintah"],
  [/^error: unknown option/, "galat: tidak ada opsi"],
  [/^error: missing required argument ('.*')/, "galat: argumen $1 wajib diisi"],
  [/^error: required option ('.*') not specified/, "galat: opsi $1 wajib diisi"],
  [/^error: option ('.*') argument missing/, "galat: opsi $1 memerlukan nilai"],
  [/^error: option ('.*') argument ('.*') is invalid\./s, "galat: nilai $2 tidak sah untuk opsi $1."],
  [
    /^error: too many arguments.* Expected (\d+) arguments? but got (\d+)/,
    "galat: argumen terlalu banyak. Diperlukan $1, tetapi ada $2",
  ],
  [/Allowed choices are/, "Pilihannya:"],
  [/\(Did you mean( one of)?/, "(Apakah maksud Anda"],
];

/** `language` is asked only once there is something to print, by when its flag has been read. */
export function helpIn(language: () => Language): HelpConfiguration {
  let known: Language | undefined;
  const styled = (translate: (text: string) => string) => (text: string) => {
    known ??= language();
    return known === "id" ? translate(text) : text;
  };
  const described = styled((text) => entry(DESCRIPTIONS, text) ?? text);
  const blank = (word: string): string => entry(BLANKS, word) ?? word;
  const blanks = styled((text) => text.replace(/[<[].*[>\]]/, (inside) => inside.replace(/\w+/g, blank)));
  const defaults = styled((text) =>
    text.replace(/(?<=\(|, )choices:/, "pilihan:").replace(/(?<=\(|, )default:/, "bawaan:"),
  );
  return {
    styleTitle: styled((title) => entry(TITLES, title) ?? title),
    styleOptionText: blanks,
    styleArgumentText: blanks,
    styleArgumentTerm: styled(blank),
    styleSubcommandText: blanks,
    commandDescription: (command) => described(command.description()),
    subcommandDescription: (command) => described(command.description()),
    argumentDescription: (argument) => described(argument.description),
    optionDescription(option) {
      const { description, defaultValueDescription: usual } = option;
      const translated = Object.assign(Object.create(option), {
        description: described(description),
        defaultValueDescription: usual && described(usual),
      });
      return defaults(Help.prototype.optionDescription(translated));
    },
  };
}

/** Commander's complaint about a command line. */
export function usageFaultIn(language: Language, text: string): string {
  return language === "id"
    ? USAGE_FAULTS.reduce((own, [english, wording]) => own.replace(english, wording), text)
    : text;
}
