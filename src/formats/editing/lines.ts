import { deletion, type Edit, inOrder, type Span } from "../../text/edit.js";

/** The line end that a text uses, if it has more than one line. */
export function detectLineEnd(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}

export function startOfLine(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && text[at - 1] !== "\n" && text[at - 1] !== "\r") at--;
  return at;
}

/** The offset before the line's break. */
export function endOfLine(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
  return at;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(text.length, end + (text.startsWith("\r\n", end) ? 2 : 1));
}

export function endOfPreviousLine(text: string, offset: number): number {
  const start = startOfLine(text, offset);
  return Math.max(0, start - (start > 1 && text.startsWith("\r\n", start - 2) ? 2 : 1));
}

/** The white space before `offset`, if nothing else stands before it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let at = offset;
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at === 0 || text[at - 1] === "\n" || text[at - 1] === "\r" ? text.slice(at, offset) : undefined;
}

function isBlankLine(text: string, offset: number): boolean {
  return text.slice(startOfLine(text, offset), endOfLine(text, offset)).trim() === "";
}

/** Whether an empty line stands above the one that holds `offset`. */
export function followsBlankLine(text: string, offset: number): boolean {
  return startOfLine(text, offset) > 0 && isBlankLine(text, endOfPreviousLine(text, offset));
}

/** Deletes the lines that the spans touch. Where that would bring two empty lines together, one of them goes too. */
export function deleteLines(text: string, spans: readonly Span[]): Edit[] {
  const ranges: { start: number; end: number }[] = [];
  for (const span of inOrder(spans)) {
    const [start, end] = [startOfLine(text, span.start), startOfNextLine(text, span.end)];
    const last = ranges.at(-1);
    if (last && text.slice(last.end, start).trim() === "") last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
  }
  return ranges.map(({ start, end }) => {
    const isSetOff = followsBlankLine(text, start);
    if (end < text.length) {
      return deletion({ start, end: isSetOff && isBlankLine(text, end) ? startOfNextLine(text, end) : end });
    }
    const first = isSetOff ? startOfLine(text, endOfPreviousLine(text, start)) : start;
    // A file that ends without a line break goes on doing so.
    return deletion({ start: /[\r\n]/.test(text.slice(-1)) ? first : endOfPreviousLine(text, first), end });
  });
}
