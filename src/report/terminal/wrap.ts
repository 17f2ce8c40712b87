/** Fits painted lines to a terminal, so that it does not break them in the middle of a word. */

import { escapeCiCommands } from "./paint.js";

/** Below this, nothing would be left beside the indent. */
const NARROWEST = 30;
const ESCAPE = "\u001b";
const COLOUR = new RegExp(`${ESCAPE}\\[\\d+m`, "g");
const CHARACTER = new RegExp(`(?:${COLOUR.source})*.(?:${COLOUR.source})*`, "gu");
/** East Asian scripts and emoji take two columns. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;
/** A word with the spaces before it. Chinese and Japanese may be broken after any character. */
const WORD = / *(?:[^ \u2e80-\ua4cf]*[\u2e80-\ua4cf]|[^ ]+)/g;

/** The columns that a painted text takes. A combining mark is counted as one, which can only end a row early. */
export function displayWidth(text: string): number {
  return text.replace(COLOUR, "").replace(WIDE, "..").length;
}

/** The lines with their line ends, each in rows of at most `width` columns if there is a width. */
export function* fitted(lines: Iterable<string>, width: number | undefined): Iterable<string> {
  for (const line of lines) yield `${width ? wrap(line, Math.max(width, NARROWEST)) : line}\n`;
}

function wrap(line: string, width: number): string {
  if (displayWidth(line) <= width) return line;
  const indent = " ".repeat(hangingIndent(line));
  // The first word is never cut, since it may be a path that the terminal makes a link.
  const [first = "", ...words] = line.match(WORD) ?? [];
  const pieces = words.flatMap((word) =>
    displayWidth(indent + word.trimStart()) > width ? (word.match(CHARACTER) ?? []) : word,
  );
  const rows = [first];
  let used = displayWidth(first);
  for (const piece of pieces) {
    used += displayWidth(piece);
    if (used <= width) rows.push(rows.pop() + piece);
    else {
      const row = indent + piece.trimStart();
      rows.push(row);
      used = displayWidth(row);
    }
  }
  // What stood harmlessly in the middle of the line may now start a row.
  return rows.map(escapeCiCommands).join("\n");
}

/** Later rows start under the text of a list's item, and are set in from any other indented line. */
function hangingIndent(line: string): number {
  const [lead = "", bullet] = /^ *([-→] )?/.exec(line.replace(COLOUR, "")) ?? [];
  return bullet || lead === "" ? lead.length : lead.length + 2;
}
