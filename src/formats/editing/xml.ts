import { type Edit, insertion, type Span } from "../../text/edit.js";
import type { Element } from "../common/xml.js";
import type { Escaping } from "./escaping.js";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The content of an element, as all the formats that are written in XML have it. */
export const XML_TEXT: Escaping = {
  special: /&#?\w{1,12};|<!\[CDATA\[|\]\]>|<!--[\s\S]*?-->/g,
  read(written) {
    const [, hash, name = ""] = /^&(#)?(\w+);/.exec(written) ?? [];
    return hash ? String.fromCodePoint(Math.min(Number(`0${name}`) || 0, 0x10ffff)) : (ENTITIES[name] ?? "");
  },
  write: (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
};

/**
 * Writes a text in which some pieces stand for elements of its source. `elements` holds, for each such piece, how the
 * source writes its occurrences.
 */
export function writeWithElements(
  text: string,
  elements: Map<string, string[]>,
  write: (text: string) => string,
): string {
  const pieces = text.split(/(<[^<>]{1,60}>|\{\w{1,100}\})/);
  return pieces.map((piece) => elements.get(piece)?.shift() ?? write(piece)).join("");
}

/** Where the value of an attribute stands in the start tag of an element, without its quotation marks. */
export function locateAttribute(text: string, { offset, start }: Element, name: string): Span | undefined {
  const before = String.raw`\s${name}\s*=\s*`;
  const found = new RegExp(`(?<=${before}")[^"]*|(?<=${before}')[^']*`).exec(text.slice(offset, start));
  return found ? { start: offset + found.index, end: offset + found.index + found[0].length } : undefined;
}

/** Sets an attribute in the start tag of an element. */
export function setAttribute(text: string, element: Element, name: string, value: string): Edit {
  const written = locateAttribute(text, element, name);
  if (written) return { ...written, text: value };
  const { offset, start } = element;
  return insertion(offset + text.slice(offset, start).search(/\s*\/?>$/), ` ${name}="${value}"`);
}

/** Replaces the content of an element, which may be written as an empty-element tag. */
export function setContent({ name, start, end, after }: Element, content: string): Edit {
  return end === after
    ? { start: end - "/>".length, end, text: `>${content}</${name}>` }
    : { start, end, text: content };
}
