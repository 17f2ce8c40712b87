import { detectLineEnd, indentBefore } from "../lines.js";
import type { PathSegment } from "./key-path.js";
import type { KeyTree } from "./key-tree.js";
import { everyField, type Field, type Notation } from "./outline.js";

/** How a file is formatted, so that new keys can be written to match. */
export interface Style {
  readonly eol: string;
  /** One level of indentation. */
  readonly indent: string;
  /** What stands between a key and its value. */
  readonly colon: string;
  readonly mapBrackets: string;
  text(text: string): string;
  key(step: PathSegment): string;
}

/** This many fields are enough to tell the file's style from an exception. */
const SAMPLE = 200;

function mostCommon(values: readonly (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

function observeStyle({ file: { text }, top }: KeyTree): Partial<Record<string, string>> {
  const fields: Field[] = [];
  for (const field of everyField(top)) if (fields.push(field) >= SAMPLE) break;
  const keyed = fields.filter(({ start, keyEnd }) => keyEnd > start);
  const markAt = (offset: number): string | undefined => /["']/.exec(text.charAt(offset))?.[0];
  const indents = fields.map(({ start }) => indentBefore(text, start) || undefined).filter((it) => it !== undefined);
  return {
    eol: detectLineEnd(text),
    indent: indents.sort((one, other) => one.length - other.length)[0],
    colon: mostCommon(keyed.map(({ keyEnd, value }) => /^ ?: ?$/.exec(text.slice(keyEnd, value.start))?.[0])),
    keyMark: mostCommon(keyed.map(({ start }) => markAt(start) ?? "")),
    textMark: mostCommon(fields.map(({ value }) => markAt(value.start))),
  };
}

/** Where the target has no example of something, the source's style is used. */
export function detectStyle(target: KeyTree, source: KeyTree, notation: Notation): Style {
  const [own, ofSource] = [observeStyle(target), observeStyle(source)];
  const pick = (name: string, fallback: string): string => own[name] ?? ofSource[name] ?? fallback;
  const keyMark = pick("keyMark", '"');
  const textMark = pick("textMark", keyMark || '"');
  return {
    eol: pick("eol", "\n"),
    indent: pick("indent", "  "),
    colon: notation.punctuation?.colon ?? (notation.isBlock ? ": " : pick("colon", ": ")),
    mapBrackets: notation.punctuation?.mapBrackets ?? "{}",
    text: (text) => notation.quote(text, textMark),
    key({ name: bare, modifiers = "", written }) {
      const name = bare + modifiers;
      // In YAML, `404` and `"404"` are different keys to a runtime, so a bare key of the source stays bare.
      const isBare = notation.bareKey.test(name) || written === name;
      return keyMark === "" && isBare ? name : notation.quote(name, keyMark || textMark);
    },
  };
}
