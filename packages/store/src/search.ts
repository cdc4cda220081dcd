import { termsWith } from "@wabah/base";
import { and, or, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { isAmong } from "./among";
import { nameLists, runWords } from "./schema";

const MOST_WORDS = 20;
/** SQLite refuses a pattern of over 50,000 bytes, and an escaped character takes up to 7. */
const LONGEST_PATTERN = 5000;

/** A condition on `runWords`. Each word must be in a run's id, study, title, model, note or headline, or a scenario's name. */
export function hasWords(search: string): SQL | undefined {
  return and(...search.split(/\s+/).filter(Boolean).slice(0, MOST_WORDS).map(hasWord));
}

/** Headlines are stored in every language. Titles and names are stored as written, and the bundled ones looked up. */
function hasWord(word: string): SQL | undefined {
  const terms = termsWith(word);
  const isTerm = (text: SQLWrapper): SQL | undefined => (terms.length > 0 ? isAmong(text, terms) : undefined);
  const suitsLike = word.length <= LONGEST_PATTERN && !word.includes("\0");
  const inWords = contains(runWords.words, word);
  const name = sql`name.value`;
  const isListed = and(
    // A glance at a list's text spares parsing most.
    suitsLike && terms.length === 0 ? isLike(nameLists.names, JSON.stringify(word).slice(1, -1)) : undefined,
    sql`EXISTS (SELECT 1 FROM json_each(${nameLists.names}) AS name WHERE ${or(contains(name, word), isTerm(name))})`,
  );
  return or(
    suitsLike ? sql`iif(${runWords.hasNul}, ${inWords}, ${isLike(runWords.words, word)})` : inWords,
    isTerm(runWords.title),
    sql`${runWords.nameList} IN (SELECT ${nameLists.id} FROM ${nameLists} WHERE ${isListed})`,
  );
}

function contains(text: SQLWrapper, word: string): SQL {
  return sql`instr(lower(${text}), lower(${word})) > 0`;
}

/** The same and much quicker, but for a long word, and it stops reading at the character 0. */
function isLike(text: SQLWrapper, word: string): SQL {
  return sql`${text} LIKE ${`%${word.replace(/[\\%_]/g, "\\$&")}%`} ESCAPE '\\'`;
}
