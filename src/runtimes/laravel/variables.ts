/** Laravel replaces `:name`, `:Name` and `:NAME` wherever they stand, so the source must tell which names there are. */

import type { Variable } from "../../model/message.js";

const WORD = /:([A-Za-z](?:[\w\p{Script=Latin}]{0,60}[\d\p{Script=Latin}])?)/gu;
/** Before the colon of `mailto:me`, `H:i` and `Model::find`. */
const JOINED = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d:]/u;
/** The validator fills these in for every message, and a text may as well say "this field". */
const ALWAYS_PASSED = new Set(["attribute", "input", "index", "position"]);
const UNIT = /(?<=[a-z])[A-Z]{2,3}$|(?<=^count)(?:[smhdwykx]|ms|min|mo|px)$/;

interface Word {
  readonly written: string;
  /** It follows a letter, as it more often does in an address or a command than as a variable. */
  readonly isJoined: boolean;
  /** It follows a slash, and may be a part of an address that another site fills in. */
  readonly isInPath: boolean;
}

function wordsIn(text: string): Word[] {
  return [...text.matchAll(WORD)].map(({ 1: written = "", index }) => ({
    written,
    isJoined: JOINED.test(text.charAt(index - 1)),
    isInPath: text.charAt(index - 1) === "/" && /:\/\/\S*$/.test(text.slice(Math.max(0, index - 200), index)),
  }));
}

/** The spellings that are filled in if the source's is. `:sizeMB` and `:countms` may be a name before a unit. */
function spellingsFor(written: string): string[] {
  const bare = written === written.toUpperCase() ? written.toLowerCase() : written.replace(UNIT, "");
  const [first, rest] = [bare.charAt(0), bare.slice(1)];
  return [written, first.toLowerCase() + rest, first.toUpperCase() + rest, bare.toUpperCase()];
}

function toVariable(written: string, spelling: string): Variable {
  const name = written.toLowerCase();
  const isSupplied = ALWAYS_PASSED.has(name) || undefined;
  return { name, raw: `:${spelling}`, isLoose: isSupplied, isSupplied };
}

/** Of several names that fit, Laravel takes the longest, and what is left of the word stays as a suffix. */
function findPassed(word: string, bySpelling: ReadonlyMap<string, string>): Variable | undefined {
  for (let spelling = word; spelling !== ""; spelling = spelling.slice(0, -1)) {
    const name = bySpelling.get(spelling);
    if (name !== undefined) return toVariable(name, spelling);
  }
  return undefined;
}

/** Returns a function that finds the variables in a source text, or in any translation of it. */
export function variableFinder(sourceText: string, isPlural: boolean): (text: string) => Variable[] {
  const inSource = wordsIn(sourceText);
  const names = new Set(inSource.filter(({ isJoined }) => !isJoined).map(({ written }) => written));
  const passed = [...names, ...(isPlural ? ["count"] : [])];
  const bySpelling = new Map(passed.flatMap((name) => spellingsFor(name).map((spelling) => [spelling, name] as const)));
  const sourceWords = new Set(inSource.map(({ written }) => written));
  return (text) =>
    wordsIn(text).flatMap(({ written, isJoined, isInPath }) => {
      const variable = findPassed(written, bySpelling);
      if (variable) return isInPath ? { ...variable, isGuessed: true } : variable;
      if (isJoined || sourceWords.has(written)) return [];
      // The code may pass more than the source shows, and a colon may merely be spaced wrongly.
      return ALWAYS_PASSED.has(written.toLowerCase())
        ? toVariable(written, written)
        : { name: `:${written}`, raw: `:${written}`, isGuessed: true };
    });
}
