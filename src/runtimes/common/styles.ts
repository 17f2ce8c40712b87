/** Placeholders in any style that sets a name off with signs: `__name__`, `[[name]]`, `#{name}`, `:name`, `%1`. */

import type { Entry } from "../../model/document.js";
import type { LearnedStyles, PlaceholderStyle } from "../../model/evidence.js";
import { content, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { escapeRegExp } from "../../text/regexp.js";
import { shownText } from "./message-format-2.js";

/** A word of a source text that is set off as a placeholder would be. */
export interface Token {
  readonly style: PlaceholderStyle;
  readonly raw: string;
  readonly name: string;
}

const MAY_HOLD_TOKEN = /[{[%$@#~^]|__|<<|:\w/;
/** Addresses and tags have signs of their own. */
const NOT_PROSE = /\w{1,20}:\/\/[^\s"'<>]{0,500}|<\/?[a-zA-Z][^<>]{0,500}>(?!>)/g;
/** Only a bracket can start a placeholder in the middle of a word, or else every e-mail address would hold one. */
const OPENING =
  /(?<![A-Za-z\d](?![{[]))([{[(<%$@#~^:_]{1,3}) ?([A-Za-z][A-Za-z\d]{0,40}(?:_[A-Za-z\d]{1,40}){0,9}|\d{1,2}(?![\d.,]?\d))/g;
const CLOSING_TAG = /[{[<%$@#~^:_]\/[A-Za-z\d]+(?:_[A-Za-z\d]+)*/g;
const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "[": "]", "(": ")", "<": ">" };
/** Signs that can start a placeholder with nothing to end it. Before a word, `#`, `_` and `~` mark channels and access keys. */
const PREFIXES = { named: /^(?:[:$@%]|\$\$|@@)$/, numbered: /^[%$@#^:]$/ };
const NAME = String.raw`[\p{L}\d][\p{L}\p{M}\d]{0,40}(?:_[\p{L}\p{M}\d]{1,40}){0,9}`;
/** Stands in a text for a placeholder that the runtime is not to see. */
const MASK = "_";

function mirrored(signs: string): string {
  let closers = "";
  for (const sign of signs) closers = (CLOSERS[sign] ?? sign) + closers;
  return closers;
}

/** What may end a placeholder that starts with `open`, longest first: `%}` for `{%`, `}` for `${`, nothing for `:`. */
function closersFor(open: string, isNumbered: boolean): string[] {
  const bracket = open.search(/[{[(<]/);
  if (bracket !== -1) return [mirrored(open), mirrored(open.slice(bracket)), mirrored(open.replace(/[^{[(<]/g, ""))];
  const isPrefix = PREFIXES[isNumbered ? "numbered" : "named"].test(open);
  if (isPrefix && isNumbered) return [""];
  return isPrefix ? [mirrored(open), ""] : [mirrored(open)];
}

function toToken({ 0: start, 1: signs = "", 2: name = "", index, input }: RegExpExecArray): Token | undefined {
  // A parenthesis before the signs is the sentence's own, and so is one with no other sign.
  const open = signs.replace(/^\(+/, "");
  if (open === "" || open === "<") return undefined;
  const isNumbered = /^\d/.test(name);
  const isSpaced = start.includes(" ");
  const after = input.slice(index + start.length, index + start.length + 4);
  const gap = isSpaced && after.startsWith(" ") ? " " : "";
  const close = closersFor(open, isNumbered).find((closer) => after.startsWith(gap + closer));
  if (close === undefined || (isSpaced && (close === "" || open.length === 1))) return undefined;
  return { style: { open, close, isNumbered }, name, raw: start.slice(signs.length - open.length) + gap + close };
}

export function tokensIn(text: string): Token[] {
  if (!MAY_HOLD_TOKEN.test(text)) return [];
  const tokens = [...shownText(text).replace(NOT_PROSE, " ").matchAll(OPENING)].flatMap(
    (match) => toToken(match) ?? [],
  );
  // `[b]` beside `[/b]` is a tag.
  const closingTags = new Set(text.match(CLOSING_TAG));
  return tokens.filter(({ style, name }) => !closingTags.has(`${style.open.at(-1)}/${name}`));
}

/** Ordinary sentences have such words too, as in "[optional]", "@mention" or "$5". */
export function occursInProse({ open, close }: PlaceholderStyle): boolean {
  return close === "" || /^[[_:]$/.test(open);
}

function isSameStyle(one: PlaceholderStyle, other: PlaceholderStyle): boolean {
  return one.open === other.open && one.close === other.close && one.isNumbered === other.isNumbered;
}

export function styleExample({ open, close, isNumbered }: PlaceholderStyle): string {
  return `${open}${isNumbered ? "1" : "name"}${close}`;
}

/** Matches a style with any name in it, a translated one too. */
function patternFor({ open, close, isNumbered }: PlaceholderStyle): RegExp {
  // The middle of `{{name}}` is no `{name}`.
  const notDoubled = open === "{" ? String.raw`(?!(?<=\{)\{[^{}]{0,200}\}\})` : "";
  return new RegExp(
    `${notDoubled}${escapeRegExp(open)}\\s?(${isNumbered ? String.raw`\d{1,2}` : NAME})${close && "\\s?"}${escapeRegExp(close)}`,
    "gu",
  );
}

/** Takes the placeholders of one style out of a text. `wanted` are those of its source. */
function extract(
  text: string,
  style: PlaceholderStyle,
  wanted: readonly Token[],
  exceptions: readonly string[],
): { rest: string; variables: Variable[] } {
  const variables: Variable[] = [];
  const take = (raw: string, name: string): string => {
    if (!exceptions.includes(raw))
      variables.push({ name: `${style.open}${name}${style.close}`, raw, isGuessed: true, isLearned: true });
    return MASK;
  };
  if (!occursInProse(style)) return { rest: text.replace(patternFor(style), take), variables };
  // Nothing ends such a name, and a language may join a suffix to it, so only the source's own are looked for.
  let rest = text;
  for (const { raw, name } of wanted.toSorted((one, other) => other.raw.length - one.raw.length)) {
    rest = rest.replaceAll(raw, () => take(raw, name));
  }
  return { rest, variables };
}

/** Nothing is filled into a manual, so what merely looks like a placeholder is an example. Nor does `msgfmt` compile it. */
function forProse(runtime: Runtime): Runtime {
  return {
    ...runtime,
    parse(entry, source) {
      const message = runtime.parse(entry, source);
      const variables = message.variables.filter(({ isGuessed }) => !isGuessed);
      if (message.refusal) return { ...message, refusal: { ...message.refusal, isTolerated: true } };
      return content({ ...message, variables });
    },
  };
}

/** A runtime that also sees the placeholders which the project's own code fills in, and not those that are text. */
export function withLearnedStyles(runtime: Runtime, styles: LearnedStyles): Runtime {
  if (styles.isProse) return forProse(runtime);
  if (styles.variables.length + styles.text.length === 0) return runtime;
  const textPatterns = styles.text.map(patternFor);
  const unbraced = styles.variables.filter(({ open }) => open !== "{");

  /** In a message with choices, a word between single braces may be a whole branch. */
  function stylesFor(source: Entry): readonly PlaceholderStyle[] {
    const hasChoices = unbraced.length < styles.variables.length && runtime.parse(source).choices.length > 0;
    return hasChoices ? unbraced : styles.variables;
  }

  function split(
    entry: Entry,
    tokens: readonly Token[],
    variableStyles: readonly PlaceholderStyle[],
  ): { rest: Entry; variables: Variable[] } {
    let text = textPatterns.reduce((rest, pattern) => rest.replace(pattern, MASK), entry.text);
    const variables: Variable[] = [];
    for (const style of variableStyles) {
      const wanted = tokens.filter((token) => isSameStyle(token.style, style));
      const extracted = extract(text, style, wanted, styles.exceptions);
      text = extracted.rest;
      variables.push(...extracted.variables);
    }
    return { rest: text === entry.text ? entry : { ...entry, text }, variables };
  }

  return {
    ...runtime,
    parse(entry, source) {
      const tokens = tokensIn((source ?? entry).text);
      const variableStyles = stylesFor(source ?? entry);
      const { rest, variables } = split(entry, tokens, variableStyles);
      const message = runtime.parse(rest, source && split(source, tokens, variableStyles).rest);
      if (variables.length === 0) return message;
      return { ...content({ ...message, variables: [...message.variables, ...variables] }), refusal: message.refusal };
    },
  };
}
