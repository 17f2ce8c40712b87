/** Apple's `.strings`: an old-style property list, `"key" = "text";`. No parser on npm gives its offsets. */

import { type Document, EMPTY_DOCUMENT, type Reader } from "../../model/document.js";
import { catchFault, ParseFault } from "../../model/tree.js";
import type { Span } from "../../text/edit.js";
import { FILE_START } from "../../text/position.js";
import { quote } from "../../text/quote.js";
import { EntryList } from "../common/entry-list.js";

/** How a compiled table starts. */
const BINARY = "bplist00";
const SPACE = /\s+|\/\/[^\r\n\u2028\u2029]*/y;
const BARE_WORD = /[\w$/:.-]+/y;
const ESCAPE = /\\(?:[Uu]([\da-fA-F]{1,4})|([0-7]{1,3})|([\s\S]))/g;
const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const PAIR = 'Write each entry as `"key" = "text";`, with straight quotes, and a quotation mark inside as `\\"`.';

interface Word extends Span {
  readonly text: string;
}

function unescaped(written: string): string {
  return written.replace(ESCAPE, (_, hex?: string, octal?: string, other = "") => {
    if (hex ?? octal) return String.fromCharCode(Number.parseInt(hex ?? octal ?? "", hex ? 16 : 8));
    return CONTROLS[other] ?? other;
  });
}

function invalid(offset: number, problem: string, remedy = PAIR): ParseFault {
  return new ParseFault(offset, `The file is not a valid \`.strings\` file: ${problem}`, remedy);
}

class Scanner {
  #at = 0;

  constructor(private readonly text: string) {}

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const isFound = pattern.test(this.text);
    if (isFound) this.#at = pattern.lastIndex;
    return isFound;
  }

  /** The next character that is neither a space nor in a comment; empty at the end. */
  peek(): string {
    for (;;) {
      if (this.#take(SPACE)) continue;
      if (!this.text.startsWith("/*", this.#at)) return this.text.charAt(this.#at);
      const end = this.text.indexOf("*/", this.#at + 2);
      if (end === -1) throw invalid(this.#at, "this comment is never closed", "Close it with `*/`.");
      this.#at = end + 2;
    }
  }

  accept(punctuation: string): boolean {
    const isNext = this.peek() === punctuation;
    if (isNext) this.#at++;
    return isNext;
  }

  word(role: string): Word {
    const mark = this.peek();
    const { text } = this;
    const start = this.#at;
    if (this.#take(BARE_WORD)) return { text: text.slice(start, this.#at), start, end: this.#at };
    if (mark !== '"' && mark !== "'") {
      const found = mark === "" ? "the end of the file" : quote(mark);
      throw invalid(mark === "" ? text.trimEnd().length : start, `${found} stands where a ${role} should`);
    }
    let end = start + 1;
    while (end < text.length && text[end] !== mark) end += text[end] === "\\" ? 2 : 1;
    if (end >= text.length) throw invalid(start, "this text has no closing quotation mark");
    this.#at = end + 1;
    return { text: unescaped(text.slice(start + 1, end)), start, end: this.#at };
  }
}

function readStrings(text: string): Document {
  const scanner = new Scanner(text);
  const list = new EntryList(text);
  const closing = scanner.accept("{") ? "}" : "";
  while (scanner.peek() !== closing) {
    if (scanner.accept(";")) continue;
    const { text: key, ...keySpan } = scanner.word("key");
    // A key alone stands for itself.
    const value = scanner.accept("=") ? scanner.word("text") : { text: key, ...keySpan };
    if (!scanner.accept(";")) {
      // A text that lacks its closing quote runs on to the next line's opening one.
      const runsOn = /[\r\n]/.test(text.slice(value.start, value.end));
      throw invalid(runsOn ? value.start : value.end, `the entry ${quote(key, 40)} does not end with \`";\``);
    }
    list.add({ key }, keySpan.start, [{ key, text: value.text, ...list.place(value) }]);
  }
  return list.toDocument();
}

export const reader: Reader = {
  encodingOf: (bytes) => (Buffer.from(bytes.subarray(0, BINARY.length)).toString() === BINARY ? "latin1" : undefined),
  async read(text) {
    if (text.startsWith(BINARY)) return { ...EMPTY_DOCUMENT, unread: [{ key: "", ...FILE_START }] };
    // Some tools write a table as an XML property list.
    if (text.trimStart().startsWith("<?xml")) return (await import("../stringsdict/reader.js")).reader.read(text);
    return catchFault(text, () => readStrings(text));
  },
};
