/** INI has no standard, and its parsers give no positions. This reads what those of Go, PHP and Python agree on. */

import type { Span } from "../../text/edit.js";
import { endOfLine, startOfNextLine } from "../editing/lines.js";

export interface Pair extends Span {
  readonly kind: "pair";
  /** With its section before a dot. */
  readonly key: string;
  readonly section: string;
  readonly name: Span;
  /** With its quotation marks. */
  readonly value: Span;
  readonly mark: string;
}

export type Statement = Pair | (Span & { readonly kind: "section" | "stray" });

const SECTION = /^\[([^\]]*)\]\s*(?:[;#].*)?$/;
const COMMENT = /^(?:[;#]|\/\/)/;
/** Only a comment may follow the closing mark. Otherwise the marks are part of the text. */
const QUOTED = /^(?:"(?:[^\\]|\\.)*?"|`[^`]*`|'[^']*')(?=[ \t]*(?:$|[;#]))/;
const LONG_MARK = /^(?:"""|`)/;

/** The value that starts at `start`. Between backticks or triple quotes it may run over several lines. */
function readValue(text: string, start: number, lineEnd: number): Pick<Pair, "value" | "mark"> {
  const line = text.slice(start, lineEnd).trimEnd();
  const long = LONG_MARK.exec(line)?.[0];
  const close = long ? text.indexOf(long, start + long.length) : -1;
  if (long && close !== -1 && /^[ \t]*(?:[\r\n;#]|$)/.test(text.slice(close + long.length, close + long.length + 80)))
    return { value: { start, end: close + long.length }, mark: long };
  const quoted = QUOTED.exec(line)?.[0];
  return { value: { start, end: start + (quoted ?? line).length }, mark: quoted?.charAt(0) ?? "" };
}

function readPair(text: string, start: number, line: string, section: string): Pair | undefined {
  const sign = line.indexOf("=");
  const name = line.slice(0, Math.max(0, sign)).trimEnd();
  if (name === "") return undefined;
  const valueStart = start + line.length - line.slice(sign + 1).trimStart().length;
  const { value, mark } = readValue(text, valueStart, start + line.length);
  const key = section === "" ? name : `${section}.${name}`;
  return { kind: "pair", key, section, name: { start, end: start + name.length }, value, mark, start, end: value.end };
}

/** All that is neither blank nor a comment. An indented line with no `=` goes on with the value above it. */
export function scanStatements(text: string): Statement[] {
  const statements: Statement[] = [];
  let section = "";
  for (let at = 0; at < text.length; ) {
    const written = text.slice(at, endOfLine(text, at));
    const line = written.trim();
    const start = at + written.length - written.trimStart().length;
    const end = start + line.length;
    const header = SECTION.exec(line)?.[1];
    const previous = statements.at(-1);
    section = header?.trim() ?? section;
    if (header !== undefined) statements.push({ kind: "section", start, end });
    else if (line !== "" && !COMMENT.test(line)) {
      const pair = readPair(text, start, line, section);
      if (!pair && start > at && previous?.kind === "pair" && previous.mark === "")
        statements[statements.length - 1] = { ...previous, end, value: { ...previous.value, end } };
      else statements.push(pair ?? { kind: "stray", start, end });
    }
    at = startOfNextLine(text, Math.max(at, statements.at(-1)?.end ?? 0));
  }
  return statements;
}
