/** XLIFF 1.2 and 2.0. */

import { type Document, type Entry, FOREIGN_DOCUMENT, type Reader, type ReadOptions } from "../../model/document.js";
import { parseLocale } from "../../model/locale.js";
import { catchFault } from "../../model/tree.js";
import { EntryList } from "../common/entry-list.js";
import { childElements, type Element, parseXml, readDeclaredEncoding } from "../common/xml.js";
import { type Convention, detectConvention } from "./conventions.js";
import { readInlineText } from "./inline.js";

const DRAFT_STATE = /^(?:new|initial|needs-.*)$/;

interface Translatable {
  readonly unit: Element;
  readonly isExempt: boolean;
}

function unitsIn(parent: Element, isInExempt = false): Translatable[] {
  return childElements(parent).flatMap((child) => {
    const { translate = isInExempt ? "no" : "yes" } = child.attributes;
    const isExempt = translate === "no";
    if (child.name === "trans-unit" || child.name === "unit") return [{ unit: child, isExempt }];
    return child.name === "body" || child.name === "group" ? unitsIn(child, isExempt) : [];
  });
}

/** Reads all of an entry but its key. The segments of a 2.0 unit are joined into one text. */
function readContent({ unit, isExempt }: Translatable, list: EntryList): Omit<Entry, "key"> | undefined {
  const segments =
    unit.name === "unit" ? childElements(unit).filter(({ name }) => /^(?:segment|ignorable)$/.test(name)) : [unit];
  const sources = segments.flatMap((segment) => childElements(segment, "source"));
  const targets = segments.flatMap((segment) => childElements(segment, "target"));
  const [source] = sources;
  if (!source) return undefined;
  const placeholders = new Map<string, string>();
  const joined = (elements: Element[]): string => elements.map((it) => readInlineText(it, placeholders)).join("");
  const original = { text: joined(sources), ...list.positionAt(source.start) };
  const text = joined(targets);
  const isDraft =
    text !== "" && [...segments, ...targets].some(({ attributes }) => DRAFT_STATE.test(attributes.state ?? ""));
  return {
    text,
    ...list.place(targets[0] ?? source),
    original,
    placeholders: placeholders.size > 0 ? placeholders : undefined,
    state: isExempt ? "exempt" : isDraft ? "unreviewed" : undefined,
  };
}

function addUnits(file: Element, context: string | undefined, convention: Convention, list: EntryList): void {
  for (const translatable of unitsIn(file)) {
    const { attributes, offset } = translatable.unit;
    const { id = "", resname: name = attributes.name ?? "" } = attributes;
    const content = readContent(translatable, list);
    const key = content && convention.key({ id, name, sourceText: content.original?.text ?? "" });
    if (content && key !== undefined) list.add({ key, context }, offset, [{ key, context, ...content }]);
  }
}

function readXliff(text: string, options: ReadOptions): Document {
  const root = parseXml(text);
  if (root.name !== "xliff") return FOREIGN_DOCUMENT;
  const files = childElements(root, "file");
  const convention = detectConvention(text, files, options);
  const hasContexts = files.length > 1 && convention.scopesKeysByFile;
  const list = new EntryList(text);
  for (const file of files) {
    addUnits(file, hasContexts ? (file.attributes.original ?? file.attributes.id) : undefined, convention, list);
  }
  const sourceLocale = parseLocale(root.attributes.srcLang ?? files[0]?.attributes["source-language"] ?? "")?.code;
  return { ...list.toDocument(), dialect: convention.dialect, sourceLocale };
}

export const reader: Reader = {
  encodingOf: readDeclaredEncoding,
  read: (text, options) => catchFault(text, () => readXliff(text, options)),
};
