/** XML as a tree with offsets, for the formats that are written in it. */

import { SaxesParser } from "saxes";
import { LIMITS } from "../../model/limits.js";
import { ParseFault, tooDeep } from "../../model/tree.js";
import type { Span } from "../../text/edit.js";
import { visible } from "../../text/quote.js";
import { createEntityTable } from "./xml-entities.js";

/** An element. Its span covers its content, without its own tags. */
export interface Element extends Span {
  /** The name without its namespace prefix. */
  readonly name: string;
  readonly prefix?: string;
  /** The attributes, by their names as written. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly (Element | string)[];
  /** The offset of its `<`. */
  readonly offset: number;
  /** The offset after its last `>`. */
  readonly after: number;
}

type OpenElement = { -readonly [Field in keyof Element]: Element[Field] } & { children: (Element | string)[] };

const ESCAPE = "Write `&` as `&amp;` and `<` as `&lt;`, and close every tag.";
const NO_REFERENCE = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?!#?[^\s&;<]{1,200};)/g;

function malformed(offset: number, problem: string): ParseFault {
  return new ParseFault(offset, `The file is not valid XML: ${problem}`, ESCAPE);
}

/** The parser takes all from a bare `&` to the next `;` for an entity, and so fails far from the cause. */
function bareAmpersand(text: string, from: number, to: number): ParseFault | undefined {
  for (const { 0: found, index } of text.slice(from, to).matchAll(NO_REFERENCE)) {
    if (found === "&") return malformed(from + index, "this `&` starts no entity");
  }
  return undefined;
}

/** The root element. It throws a `ParseFault`. */
export function parseXml(text: string): Element {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const top: OpenElement = { name: "", attributes: {}, children: [], offset: 0, start: 0, end: 0, after: 0 };
  const open = [top];
  let lastClosed = top;
  let settled = 0;
  const addText = (content: string): unknown => open.at(-1)?.children.push(content);
  const tagStart = (): number => text.lastIndexOf("<", parser.position - 1);

  parser.on("doctype", (doctype) => {
    parser.ENTITIES = createEntityTable(doctype, () => parser.position - 1);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > LIMITS.fileDepth) throw tooDeep(tagStart());
    settled = parser.position;
    const localName = name.slice(name.indexOf(":") + 1);
    const offsets = { offset: tagStart(), start: settled, end: settled, after: settled };
    const element = { name: localName, prefix: namespacePrefix(name), attributes, children: [], ...offsets };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", ({ isSelfClosing }) => {
    lastClosed = open.pop() ?? top;
    lastClosed.after = parser.position;
    if (!isSelfClosing) lastClosed.end = tagStart();
  });
  parser.on("error", ({ message }) => {
    const at = Math.max(0, Math.min(parser.position, text.trimEnd().length) - 1);
    const problem = visible(
      message
        .replace(/\.$/, "")
        .replace(/[^\w\s:.-]/g, "")
        .slice(0, 80),
    );
    const cause = message.startsWith("unexpected close tag")
      ? malformed(lastClosed.end, "this closing tag does not match the tag that is open")
      : malformed(at, problem);
    throw bareAmpersand(text, settled, at + 1) ?? cause;
  });
  parser.write(text).close();
  return childElements(top)[0] ?? top;
}

/** Returns `xliff` for `xliff:g`. */
export function namespacePrefix(name: string): string | undefined {
  return name.includes(":") ? name.slice(0, name.indexOf(":")) : undefined;
}

/** The child elements, or those with one name. */
export function childElements(parent: Element, name?: string): Element[] {
  return parent.children.filter(
    (child): child is Element => typeof child !== "string" && (name === undefined || child.name === name),
  );
}

/** All the text in an element, without its tags. */
export function textIn({ children }: Element): string {
  return children.map((child) => (typeof child === "string" ? child : textIn(child))).join("");
}

/** The encoding that an XML declaration names. One that can be read as ASCII is not UTF-16, whatever it says. */
export function readDeclaredEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 200)).toString("latin1");
  const encoding = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  return encoding && !/^(?:utf-?(?:16|32)|(?:us-)?ascii)/i.test(encoding) ? encoding : undefined;
}
