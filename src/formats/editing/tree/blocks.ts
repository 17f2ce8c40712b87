/** Adds and removes the fields of a map or list that is written by indentation. */

import { deletion, type Edit, insertion, type Span } from "../../../text/edit.js";
import { endOfLine, followsBlankLine, indentBefore, startOfLine } from "../lines.js";
import { blockField, type NewField } from "./new-field.js";
import type { Container, Field } from "./outline.js";
import type { Style } from "./style.js";

function fieldIndent(text: string, { start }: Field): string {
  return " ".repeat(start - startOfLine(text, start));
}

/** The lines of a field, without the comments between the fields in it. */
export function fieldLines(text: string, field: Field): Span[] {
  if (indentBefore(text, field.start) === undefined) return [];
  if (!field.inner?.isBlock) return [field];
  const own = { start: field.start, end: field.keyEnd };
  const linesBelow = (inner: Field): Span[] =>
    indentBefore(text, inner.start) === undefined ? [inner] : fieldLines(text, inner);
  return [own, ...field.inner.fields.flatMap(linesBelow)];
}

/** `places` maps the index of a field, or -1 for the front, to what follows it. */
export function addBlock(
  text: string,
  { fields }: Container,
  places: ReadonlyMap<number, readonly NewField[]>,
  style: Style,
): Edit[] {
  const first = fields[0] as Field;
  const indent = fieldIndent(text, first);
  const isSpacedOut = fields.length > 1 && fields.slice(1).every(({ start }) => followsBlankLine(text, start));
  const gap = style.eol.repeat(isSpacedOut ? 2 : 1);
  return [...places].map(([index, newFields]) => {
    const written = newFields.map((newField) => blockField(newField, indent, style)).join(gap);
    const previous = fields[index];
    if (previous) return insertion(endOfLine(text, previous.end), gap + written);
    return insertion(first.start, written.slice(indent.length) + gap + indent);
  });
}

/** Makes a group of a field whose value is null, empty text or `{}`. */
export function fillBlock(text: string, field: Field, newFields: readonly NewField[], style: Style): Edit[] {
  const indent = fieldIndent(text, field) + style.indent;
  const lines = newFields.map((newField) => style.eol + blockField(newField, indent, style)).join("");
  const start = field.keyEnd + text.slice(field.keyEnd, field.value.start).trimEnd().length;
  return [deletion({ start, end: field.end }), insertion(endOfLine(text, field.end), lines)];
}
