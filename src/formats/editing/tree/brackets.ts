/** Adds and removes the fields of a map or list that has brackets and commas. */

import { deletion, type Edit, insertion, type Span } from "../../../text/edit.js";
import { deleteLines, endOfLine, indentBefore, startOfLine } from "../lines.js";
import { bracketedField, type NewField } from "./new-field.js";
import type { Container, Field } from "./outline.js";
import type { Style } from "./style.js";

const COMMENT = String.raw`//[^\r\n]*|#[^\r\n]*|/\*(?:(?!\*/)[^])*\*/`;
const TO_COMMA = new RegExp(String.raw`(?:\s|(?=(${COMMENT}))\1)*,`, "y");
const TO_LINE_END = new RegExp(String.raw`(?:[ \t,]|(?=(${COMMENT}))\1)*(?=[\r\n]|$)`, "y");
const SPACES = /[ \t]*/y;

/** Where a match that starts at `offset` ends. */
function after(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

export function removeBracketed(text: string, { fields }: Container, removed: ReadonlySet<Field>): Edit[] {
  const lastKept = fields.findLast((field) => !removed.has(field));
  const lines: Span[] = [];
  const edits: Edit[] = [];
  for (const field of removed) {
    const end = after(TO_COMMA, text, field.end) ?? field.end;
    const lineEnd = after(TO_LINE_END, text, field.end) ?? -1;
    if (indentBefore(text, field.start) !== undefined && end <= lineEnd) lines.push({ ...field, end: lineEnd });
    else if (lastKept && field.start < lastKept.start)
      edits.push(deletion({ ...field, end: after(SPACES, text, end) ?? end }));
    else edits.push(deletion({ start: field.start - Number(text[field.start - 1] === " "), end }));
  }
  const last = fields.at(-1) as Field;
  const comma =
    lastKept && lastKept !== last && !after(TO_COMMA, text, last.end) && after(TO_COMMA, text, lastKept.end);
  return [...deleteLines(text, lines), ...edits, ...(comma ? [deletion({ start: comma - 1, end: comma })] : [])];
}

/** `places` maps the index of a field, or -1 for the front, to what follows it. The container has a field. */
export function addBracketed(
  text: string,
  container: Container,
  places: ReadonlyMap<number, readonly NewField[]>,
  style: Style,
): Edit[] {
  const { fields } = container;
  const first = fields[0] as Field;
  const indent = indentBefore(text, first.start);
  const gap = indent === undefined ? (style.colon.endsWith(" ") ? " " : "") : style.eol + indent;
  return [...places].flatMap(([index, newFields]) => {
    const written = newFields.map((newField) => bracketedField(newField, indent, style)).join(`,${gap}`);
    const previous = fields[index];
    const lineEnd = indent === undefined ? undefined : after(TO_LINE_END, text, previous?.end ?? container.start + 1);
    if (!previous) {
      return lineEnd ? insertion(lineEnd, `${gap}${written},`) : insertion(first.start, `${written},${gap}`);
    }
    const comma = after(TO_COMMA, text, previous.end);
    if (!lineEnd || (comma ?? 0) > lineEnd) return insertion(previous.end, `,${gap}${written}`);
    // After the comment that ends the previous field's line, and with a trailing comma only if the file has them.
    return comma
      ? insertion(lineEnd, `${gap}${written},`)
      : [insertion(previous.end, ","), insertion(lineEnd, gap + written)];
  });
}

/** Fills brackets that hold no field, below any comments that they hold. */
export function fillBracketed(
  text: string,
  { start, end }: Container,
  newFields: readonly NewField[],
  style: Style,
): Edit {
  const indent = /^[ \t]*/.exec(text.slice(startOfLine(text, start), endOfLine(text, start)))?.[0] ?? "";
  const inner = indent + style.indent;
  const written = newFields.map((newField) => style.eol + inner + bracketedField(newField, inner, style)).join(",");
  return {
    start: start + text.slice(start, end - 1).trimEnd().length,
    end: end - 1,
    text: written + style.eol + indent,
  };
}
