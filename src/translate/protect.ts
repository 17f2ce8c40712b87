/** Hides from an engine all that it must not translate, and puts it back afterwards. */

import { quote } from "../text/quote.js";
import { escapeRegExp } from "../text/regexp.js";

/** A text whose variables, tags, references, code and addresses are replaced by tokens. */
export interface ProtectedText {
  readonly text: string;
  readonly tokens: Readonly<Record<string, string>>;
  readonly hasWords: boolean;
  /** The engine's answer with all put back, or what is wrong with it. */
  restore(answer: string): string | { readonly problem: string };
}

interface Hidden {
  readonly written: string;
  /** A space was put on that side to part the token from a word, and is taken out again. */
  readonly isPaddedBefore: boolean;
  readonly isPaddedAfter: boolean;
}

/** What is no wording under any runtime, whether or not the catalog's own gives it a meaning. */
const NOT_WORDING = [
  /<(?:code|kbd|pre)>[^<]{0,500}<\/(?:code|kbd|pre)>|`[^`]{1,200}`/,
  /'?<\/?[\w-][^<>]{0,2000}>/,
  /\{'[^']{1,40}'\}|'[{}][^']{0,200}'|[%$]?\{\{[^{}]{0,200}\}\}\}?|[%$]?\{[^{}]{0,200}\}/,
  /%%|%(?:\d{1,2}\$|\(\w{1,60}\))?[-+#0]?\d{0,2}(?:\.\d{1,2})?l{0,2}[a-zA-Z@]/,
  /\]\([^\s)]{1,2000}\)|\[(?=[^\]]{1,500}\]\()|\*\*/,
  /(?:https?:\/\/|www\.)[^\s<>"]{0,2000}[^\s<>".,;:!?)]|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,9}/,
  /&#?\w{1,10};|\\[nt]|[\t\r\n]+|ZX\d+Q/,
].map(({ source }) => source);
/** To a rule-based engine this is an unknown word, which it copies and moves with its phrase. */
const TOKEN = /( ?)ZX(\d+)Q( ?)/gi;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** These could be syntax, so that an engine must not bring any. */
const SYNTAX = /[{}<>|`]/g;
/** As in "Here is the translation: …". */
const INTRODUCTION = /\p{L} \p{L}+: \S/u;

function findProblem(answer: string, text: string, count: number): string | undefined {
  const seen = [...answer.matchAll(TOKEN)].map(([, , number]) => Number(number));
  const lost = [...Array(count).keys()].find((number) => !seen.includes(number));
  if (lost !== undefined) return `The token ZX${lost}Q is missing.`;
  if (seen.length > count) return "A token stands twice, or is not one of the text's.";
  const added = answer.match(SYNTAX)?.find((char) => !text.includes(char));
  if (added) return `The answer has ${quote(added)}, which the text has not.`;
  if (!/\p{L}/u.test(answer.replace(TOKEN, ""))) return "The answer has no words.";
  if (answer.length > 3 * text.length + 25) return "The answer is far longer than the text.";
  const isIntroduced = answer.length > 2 * text.length + 10 && INTRODUCTION.test(answer) && !/[:：]/.test(text);
  return isIntroduced ? "The answer has words before the translation." : undefined;
}

/** `known` are the variables and references that the runtime finds in the text, as they are written. */
export function protect(message: string, known: readonly string[]): ProtectedText {
  const own = known.filter(Boolean).toSorted((one, other) => other.length - one.length);
  const pattern = new RegExp(`(?:${[...own.map(escapeRegExp), ...NOT_WORDING].join("|")})+`, "g");
  const core = message.trim();
  const lead = message.slice(0, message.indexOf(core));
  const hidden: Hidden[] = [];
  const text = core.replace(pattern, (written: string, at: number) => {
    const isPaddedBefore = WORD_CHARACTER.test(core.charAt(at - 1));
    const isPaddedAfter = WORD_CHARACTER.test(core.charAt(at + written.length));
    const number = hidden.push({ written, isPaddedBefore, isPaddedAfter }) - 1;
    return `${isPaddedBefore ? " " : ""}ZX${number}Q${isPaddedAfter ? " " : ""}`;
  });
  const tokens = Object.fromEntries(hidden.map(({ written }, number) => [`ZX${number}Q`, written]));
  return {
    text,
    tokens,
    hasWords: /\p{L}/u.test(text.replace(TOKEN, "")),
    restore(written) {
      const answer = written
        .trim()
        .replace(/\s*[\r\n]\s*/g, " ")
        .replace(/ {2,}/g, " ");
      const problem = findProblem(answer, text, hidden.length);
      if (problem) return { problem };
      const restored = answer.replace(TOKEN, (_, before: string, number: string, after: string) => {
        const { written, isPaddedBefore, isPaddedAfter } = hidden[Number(number)] as Hidden;
        return (isPaddedBefore ? "" : before) + written + (isPaddedAfter ? "" : after);
      });
      return lead + restored + message.slice(lead.length + core.length);
    },
  };
}
