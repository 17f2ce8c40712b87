import { indentBefore, lineEndOf } from "../lines.js";
import type { Step } from "./key-path.js";
import type { KeyTree } from "./key-tree.js";
import { everyField, type Field, type Notation } from "./outline.js";

/** How a file writes what it has, so that what it gains looks the same. */
export interface Style {
  readonly eol: string;
  /** One level. */
  readonly indent: string;
  /** Between a key and its value. */
  readonly colon: string;
  text(text: string): string;
  key(step: Step): string;
}

/** Enough fields to tell a habit from an exception. */
const SAMPLE = 200;

function commonest(values: readonly (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

function habitsOf({ file: { text }, top }: KeyTree): Partial<Record<string, string>> {
  const fields: Field[] = [];
  for (const field of everyField(top)) if (fields.push(field) >= SAMPLE) break;
  const keyed = fields.filter(({ start, keyEnd }) => keyEnd > start);
  const markAt = (offset: number): string | undefined => /["']/.exec(text.charAt(offset))?.[0];
  const indents = fields.map(({ start }) => indentBefore(text, start) || undefined).filter((it) => it !== undefined);
  return {
    eol: lineEndOf(text),
    indent: indents.sort((one, other) => one.length - other.length)[0],
    colon: commonest(keyed.map(({ keyEnd, value }) => /^ ?: ?$/.exec(text.slice(keyEnd, value.start))?.[0])),
    keyMark: commonest(keyed.map(({ start }) => markAt(start) ?? "")),
    textMark: commonest(fields.map(({ value }) => markAt(value.start))),
  };
}

/** What the target does not show is taken from the source. */
export function styleOf(target: KeyTree, source: KeyTree, notation: Notation): Style {
  const [own, model] = [habitsOf(target), habitsOf(source)];
  const habit = (name: string, fallback: string): string => own[name] ?? model[name] ?? fallback;
  const keyMark = habit("keyMark", '"');
  const textMark = habit("textMark", keyMark || '"');
  return {
    eol: habit("eol", "\n"),
    indent: habit("indent", "  "),
    colon: notation.isBlock ? ": " : habit("colon", ": "),
    text: (text) => notation.quote(text, textMark),
    key({ name, written }) {
      // In YAML, `404` and `"404"` are different keys to a runtime, so a bare key of the source stays bare.
      const isBare = notation.bareKey.test(name) || written === name;
      return keyMark === "" && isBare ? name : notation.quote(name, keyMark || textMark);
    },
  };
}
