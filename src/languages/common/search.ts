import { ANY, LONGEST_KEY } from "../../model/key-pattern.js";
import { NO_FACTS, type Reading, type SourceFacts } from "../../model/language.js";

/** Any quote may open a string, since an apostrophe in prose would put a strict pairing out of step. */
const QUOTED = [/"(?=((?:[^"\\\n]|\\.){1,300})")/g, /'(?=((?:[^'\\\n]|\\.){1,300})')/g, /`(?=([^`\n]{1,300})`)/g];
const WORD = /[\p{L}\p{N}_$]+(?:[.:/-][\p{L}\p{N}_$]+){0,20}/gu;
/** Where a template has code, in which any word may be a key: `${Save}`, `{{ Save }}`, `[[Save]]`, `<%= Save %>`. */
const CODE = /\{[^{}\n]{1,200}\}|\[\[[^[\]\n]{1,200}\]\]|<%[^<>\n]{1,200}%>/g;
/** An element that is marked for translation may have its key as its text, or as a value without quotes. */
const MARKED =
  /\s[\w:-]{0,20}(?:translate|i18n|l10n|locali[sz]e)[\w-]{0,20}(?:=([\w.-]{1,200}))?[^<>]{0,300}>([^<>]{0,500})/gi;
/** Ruby writes a key as `:save` too. */
const SYMBOL = /[\s(,[]:(\w{1,200})/g;
/** How Rails projects tell the gem i18n-tasks of a key that is used out of its sight. */
const TASKS_DECLARATION = /\bi18n-tasks-use\s+(?:I18n\.)?t[( ]\s*["':]([\w./-]{1,200})/g;
const BARE_CALL =
  /^[ \t*]{0,80}(?:i18n(?:ext)?\.|\$)?t\(["'`]([^"'`\n]{1,200})["'`](?:, ?["'].{0,500})?\);?[ \t]{0,9}$/gm;
const DECLARATION = /\bi18n-keys:([^\r\n]*)/g;

/** A string, or a pattern with enough fixed text to tell keys apart. One that ends in a separator is a prefix. */
export function asMention(text: string): string | undefined {
  if (text.length > LONGEST_KEY || text === "") return undefined;
  if (!text.includes(ANY)) return text;
  return /\p{L}{2}/u.test(text) && /[._:-]/.test(text) && !/\s/.test(text) ? text : undefined;
}

/** The patterns of each `i18n-keys: a.b, c.*` in a comment. */
export function keysDeclaredIn(comment: string): string[] {
  return [...comment.matchAll(DECLARATION), ...comment.matchAll(TASKS_DECLARATION)]
    .flatMap(([, list = ""]) => list.replace(/\*\/.*|-->.*|-?%>.*|--\}\}.*/, "").split(","))
    .map((pattern) => pattern.trim().replaceAll("*", ANY))
    .filter(Boolean);
}

/** The keys of the lines of a comment that are nothing but a call of `t`. */
export function keysCalledIn(comment: string): string[] {
  return [...comment.matchAll(BARE_CALL)].map(([, key = ""]) => key);
}

/** For text that cannot be parsed: everything in it that could be a key. It errs on the side of too much. */
export function searchForKeys(text: string): SourceFacts {
  const found = new Set(text.match(WORD)?.filter((word) => /[._]/.test(word)));
  for (const [, symbol = ""] of text.matchAll(SYMBOL)) found.add(symbol);
  for (const [code] of text.matchAll(CODE)) for (const word of code.match(WORD) ?? []) found.add(word);
  for (const [, value = "", content = ""] of text.matchAll(MARKED))
    found.add(value).add(content.trim().replace(/\s+/g, " "));
  for (const quoted of QUOTED) {
    for (const [, content = ""] of text.matchAll(quoted)) {
      const plain = content.replace(/\\(.)/g, "$1").replace(/[$#]\{[^{}]*\}|\{\$[^{}]*\}/g, ANY);
      found.add(plain);
    }
  }
  const mentions = [...found].filter((candidate) => asMention(candidate) !== undefined);
  return { ...NO_FACTS, isSearched: true, mentions, declaredKeys: keysDeclaredIn(text) };
}

/** The string values of a JSON file. Its property names are left out: a copy of a catalog would use every key. */
export function searchJson(text: string): SourceFacts {
  const values = [...text.matchAll(/"([^"\\\n]*(?:\\.[^"\\\n]*){0,1000})"?(\s*:)?/g)].flatMap(
    ([, value = "", colon]) => (colon ? [] : (asMention(value) ?? [])),
  );
  return { ...NO_FACTS, mentions: [...new Set(values)] };
}

/** The mentions of a searched file are slices of its text, and so keep all of it alive. */
export function asReading(facts: SourceFacts, text: string): Reading {
  return { facts, bytes: 2 * text.length + 40 * facts.mentions.length };
}
