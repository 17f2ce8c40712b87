import { generalEntry, unitId } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import type { Addition, Editor, NewEntry, OpenFile } from "../../model/editor.js";
import { type Edit, insertion, type Span } from "../../text/edit.js";
import { childElements, parseXml } from "../common/xml.js";
import { type Escaping, mapEditsToFile, readEscape, replacingValues } from "../editing/escaping.js";
import { appended, type KeyRecord, originValue, recordKeyEditor, type SourceRecord } from "../editing/records.js";
import { locateAttribute, writeWithElements, XML_TEXT } from "../editing/xml.js";

const TAG = /<(\/?)(?:\w+:)?([A-Za-z][\w.-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*?(\/?)>/;

const ESCAPING: Escaping = {
  special: new RegExp(String.raw`${XML_TEXT.special.source}|${TAG.source}|\\u[\da-fA-F]{4}|\\[^&]|\\|"`, "g"),
  read(written) {
    if (/^[\\"]/.test(written)) return readEscape(written);
    const [, closing, name, empty] = (/^<[^!]/.test(written) && TAG.exec(written)) || [];
    // `<xliff:g>` only speaks to translators, and other tags are read without their attributes.
    return name === undefined ? XML_TEXT.read(written) : name === "g" ? "" : `<${closing}${name}${empty}>`;
  },
  write: (text) => XML_TEXT.write(text).replace(/['"\\]/g, "\\$&"),
};

/** A backslash does no harm between double quotes either, so that those need not be told apart. */
function escapeApostrophes(text: string, { start, end }: Span): Edit[] {
  const tokens = new RegExp(String.raw`${TAG.source}|<!--[^]*?-->|\\[^]|'|&apos;|&#39;`, "g");
  const found = [...text.slice(start, end).matchAll(tokens)].filter(([token]) => /^['&]/.test(token));
  return found.map(({ index }) => insertion(start + index, "\\"));
}

function recordsIn({ text }: OpenFile): KeyRecord[] {
  return (text.trim() === "" ? [] : childElements(parseXml(text))).flatMap((element) => {
    const { name: key, type = element.name, product } = element.attributes;
    const name = locateAttribute(text, element, "name");
    if (!key || !name) return [];
    const idsByType: Record<string, string[]> = {
      string: [unitId(key, product === "default" ? undefined : product)],
      plurals: [unitId(key, "plurals")],
      plural: [unitId(key, "plurals")],
      "string-array": childElements(element, "item").map((_, index) => `${key}.${index}`),
    };
    return {
      ids: Object.hasOwn(idsByType, type) ? (idsByType[type] ?? []) : [],
      name,
      start: element.offset,
      end: element.after,
    };
  });
}

/** A styling tag is written as the source has it, with the attributes that its text leaves out. */
function writeText(text: string, { source, sourceFile }: Pick<Addition, "source" | "sourceFile">): string {
  const { start, end } = generalEntry(source);
  const markup = sourceFile.text.slice(start, end).replace(/<!\[CDATA\[.*?\]\]>/gs, "");
  const tags = groupBy(markup.match(new RegExp(TAG, "g")) ?? [], (tag) => ESCAPING.read(tag));
  tags.delete("");
  const written = writeWithElements(text, tags, (piece) => ESCAPING.write(piece).replaceAll("\n", "\\n"));
  return written.replace(/^[@?]/, "\\$&").replace(/^ | $|(?<= ) /g, "\\u0020");
}

/** An array is left out: code picks its items by position, and an array of empty texts would hide the source's. */
function write(addition: Addition, { lead, name, rest }: SourceRecord, indent: string): string | undefined {
  const { source, entries } = addition;
  const value = (entry: NewEntry): string => originValue(entry) ?? writeText(entry.text ?? "", addition);
  const [first] = entries;
  if (!first || lead.startsWith("<string-array")) return undefined;
  if (source.context === "plurals") {
    const items = entries.map((it) => `\n${indent}${indent}<item quantity="${it.form}">${value(it)}</item>`);
    const tag = /^<plural\s/.test(lead) ? "plural" : "plurals";
    return `<${tag} name="${name}">${items.join("")}\n${indent}</${tag}>`;
  }
  const attributes = (lead + rest.slice(0, rest.indexOf(">"))).match(/ (?:product|formatted)="[^"]*"/g) ?? [];
  return `<string name="${name}"${attributes.join("")}>${value(first)}</string>`;
}

function begin({ text }: OpenFile, written: string): Edit {
  if (text.trim() === "") {
    return {
      ...appended("", `<?xml version="1.0" encoding="utf-8"?>\n<resources>\n${written}\n</resources>`),
      end: text.length,
    };
  }
  const { end, after } = parseXml(text);
  if (end === after) return { start: end - "/>".length, end, text: `>\n${written}\n</resources>` };
  return { start: text.slice(0, end).trimEnd().length, end, text: `\n${written}\n` };
}

export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => [
    ...(entry.flags?.includes("bare-apostrophe") ? escapeApostrophes(text, entry) : []),
    ...mapEditsToFile(text, entry, entry.text, edits, ESCAPING),
  ],
  replace: replacingValues((replacement) => writeText(replacement.text, replacement)),
  ...recordKeyEditor({ recordsIn, write, begin, indent: "    " }),
};
