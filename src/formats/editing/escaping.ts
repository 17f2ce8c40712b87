import type { Editor, OpenFile, Replacement } from "../../model/editor.js";
import type { Edit, Span } from "../../text/edit.js";

/** How a format quotes and escapes a text. */
export interface Escaping {
  /** A global pattern for all that does not stand for itself: escapes, quotation marks and line continuations. */
  readonly special: RegExp;
  /** The text that a match stands for. It is empty for mere punctuation, which edits leave in place. */
  read(written: string): string;
  write(text: string): string;
}

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v" };

/** The backslash escapes that most formats share. One before a line break only continues the line. */
export function readEscape(written: string): string {
  const rest = written.slice(1);
  if (!written.startsWith("\\") || /^[\r\n]/.test(rest)) return "";
  if (!/^[uUx]\{?[\da-fA-F]/.test(rest)) return CONTROLS[rest] ?? rest;
  return String.fromCodePoint(Math.min(Number.parseInt(rest.replace(/[uUx{}]/g, ""), 16), 0x10ffff));
}

/** Escapes a text that will stand between two of `mark`. */
export function writeEscaped(text: string, mark: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return mark === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll(mark, `\\${mark}`);
}

/** Text in quotation marks, with backslash escapes, as in JSON and C. */
export function quotedEscaping(mark: string): Escaping {
  return {
    special: new RegExp(String.raw`\\(?:[uU][\da-fA-F]{4}|u\{[\da-fA-F]+\}|x[\da-fA-F]{2}|\r\n|[^])|${mark}`, "g"),
    read: readEscape,
    write: (text) => writeEscaped(text, mark),
  };
}

export const VERBATIM: Escaping = { special: /(?!)/g, read: () => "", write: (text) => text };

/** Each UTF-16 unit of a value with the span that writes it, and the spans that write nothing. */
function locateCharacters(file: string, value: Span, escaping: Escaping): (Span & { readonly char: string })[] {
  const pieces: (Span & { char: string })[] = [];
  let at = value.start;
  function takeLiterals(end: number): void {
    for (; at < end; at++) pieces.push({ char: file.charAt(at), start: at, end: at + 1 });
  }
  for (const { 0: written, index } of file.slice(value.start, value.end).matchAll(escaping.special)) {
    takeLiterals(value.start + index);
    const text = escaping.read(written);
    for (const char of text === "" ? [""] : text.split("")) pieces.push({ char, start: at, end: at + written.length });
    at += written.length;
  }
  takeLiterals(value.end);
  return pieces;
}

/**
 * Turns edits to a decoded text into edits to its `value` in the file, so that its quoting, escapes and line breaks
 * stay. The two are lined up by their visible characters, since every format folds white space in its own way.
 */
export function mapEditsToFile(
  file: string,
  value: Span,
  text: string,
  edits: readonly Edit[],
  escaping: Escaping,
): Edit[] {
  const pieces = locateCharacters(file, value, escaping);
  const visible = pieces.filter(({ char }) => /\S/.test(char));
  const places = new Map([...text.matchAll(/\S/g)].map(({ index }, order) => [index, visible[order]]));
  if (visible.map(({ char }) => char).join("") !== text.replace(/\s/g, "")) return [];
  const placed = edits.flatMap((edit) => {
    const afterPrevious = places.get(edit.start - 1)?.end;
    const beforeFirst = places.get(edit.start)?.start;
    const start = edit.start === edit.end ? (afterPrevious ?? beforeFirst) : (beforeFirst ?? afterPrevious);
    const end = edit.start === edit.end ? start : (places.get(edit.end - 1)?.end ?? places.get(edit.end)?.start);
    if (start === undefined || end === undefined) return [];
    const punctuation = pieces.filter((piece) => piece.char === "" && piece.start >= start && piece.end <= end);
    const kept = punctuation.map((piece) => file.slice(piece.start, piece.end)).join("");
    return { start, end, text: escaping.write(edit.text) + kept };
  });
  return placed.length === edits.length ? placed : [];
}

/** For a format in which an entry's span is its whole value. `write` gives the value as it is to stand in the file. */
export function replacingValues(
  write: (replacement: Replacement, file: OpenFile) => string,
): Required<Editor>["replace"] {
  return (file, replacements) =>
    replacements.map((it) => ({ start: it.entry.start, end: it.entry.end, text: write(it, file) }));
}
