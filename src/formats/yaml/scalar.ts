import type { Scalar } from "../../model/tree.js";

const NULL = /^(?:~|null|Null|NULL|)$/;
/** Numbers, booleans, and Ruby symbols, with which Rails points at another key. */
const DATA = /^(?:[-+]?\d[\d_]*(?:\.\d*)?|true|True|TRUE|false|False|FALSE|:[\w"'][\w."']*)$/;

/** An unquoted value. It keeps its spelling, so that `no` stays a word and `1.10` keeps its zero. */
export function plainScalar(text: string, start: number, end: number): Scalar {
  if (text.length <= 4 && NULL.test(text)) return { kind: "null", text: "", start, end };
  return { kind: DATA.test(text) ? "data" : "text", text, start, end };
}

/** The name that a scalar gives as a key. Ruby takes the symbol `:a` and the text `a` for the same key. */
export function keyName({ kind, text }: Scalar, written: string): string {
  if (kind === "null") return written;
  return kind === "data" ? text.replace(/^:/, "") : text;
}

/** The offset after the quotation mark that closes the one at `start`, or -1. */
export function endOfQuoted(text: string, start: number): number {
  const mark = text[start] as string;
  for (let at = text.indexOf(mark, start + 1); at !== -1; at = text.indexOf(mark, at + 1)) {
    if (mark === "'") {
      if (text[at + 1] !== "'") return at + 1;
      at++;
    } else {
      let before = at;
      while (text[before - 1] === "\\") before--;
      if ((at - before) % 2 === 0) return at + 1;
    }
  }
  return -1;
}
