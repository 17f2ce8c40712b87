/** XLIFF 1.2 and 2.0. */

import type { Document, Entry, Reader, ReadOptions } from "../../model/document.js";
import { parseLocale } from "../../model/locale.js";
import { catchFault } from "../../model/tree.js";
import { EntryList } from "../common/entry-list.js";
import { declaredEncodingOf, type Element, elementsOf, parseXml } from "../common/xml.js";
import { inlineTextOf } from "./inline.js";

const DRAFT_STATE = /^(?:new|initial|needs-.*)$/;
const ANGULAR =
  /\boriginal=["']ng2?\.template["']|<x id=["'](?:INTERPOLATION|PH|ICU|START_)|\bequiv(?:Start)?=["'](?:INTERPOLATION|PH|ICU|START_)/;
/** Xcode exports each form of a plural as a unit, so that every language has other units. */
const XCODE_FORM = /:dict\/|\|==\|/;

interface Translatable {
  readonly unit: Element;
  readonly isExempt: boolean;
}

function unitsIn(parent: Element, isInExempt = false): Translatable[] {
  return elementsOf(parent).flatMap((child) => {
    const { translate = isInExempt ? "no" : "yes" } = child.attributes;
    const isExempt = translate === "no";
    if (child.name === "trans-unit" || child.name === "unit") return [{ unit: child, isExempt }];
    return child.name === "body" || child.name === "group" ? unitsIn(child, isExempt) : [];
  });
}

/** Without its key. The segments of a 2.0 unit are one text. */
function contentOf({ unit, isExempt }: Translatable, list: EntryList): Omit<Entry, "key"> | undefined {
  const segments =
    unit.name === "unit" ? elementsOf(unit).filter(({ name }) => /^(?:segment|ignorable)$/.test(name)) : [unit];
  const sources = segments.flatMap((segment) => elementsOf(segment, "source"));
  const targets = segments.flatMap((segment) => elementsOf(segment, "target"));
  const [source] = sources;
  if (!source) return undefined;
  const placeholders = new Map<string, string>();
  const joined = (elements: Element[]): string => elements.map((it) => inlineTextOf(it, placeholders)).join("");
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

function dialectOf(text: string): string | undefined {
  if (ANGULAR.test(text)) return "angular";
  return text.includes('tool-id="com.apple.dt.xcode"') ? "xcode" : undefined;
}

function readXliff(text: string, { name, folder }: ReadOptions): Document {
  const root = parseXml(text);
  if (root.name !== "xliff") return { entries: [], duplicates: [], faults: [], isForeign: true };
  const files = elementsOf(root, "file");
  const dialect = dialectOf(text);
  // Symfony looks a message up by its name or its source; its ids are arbitrary, and differ from file to file.
  const isSymfony =
    !dialect &&
    (folder === "translations" || name.includes("+intl-icu") || files[0]?.attributes.original === "file.ext");
  const list = new EntryList(text);
  for (const file of files) {
    const context =
      files.length > 1 && !isSymfony && dialect !== "angular"
        ? (file.attributes.original ?? file.attributes.id)
        : undefined;
    for (const translatable of unitsIn(file)) {
      const { attributes, offset } = translatable.unit;
      const { id = "", resname = attributes.name } = attributes;
      const value = contentOf(translatable, list);
      if (!value || (dialect === "xcode" && XCODE_FORM.test(id))) continue;
      const key = dialect ? id : resname || (isSymfony || id === "" ? (value.original?.text ?? "") : id);
      list.add({ key, context }, offset, [{ key, context, ...value }]);
    }
  }
  const sourceLocale = parseLocale(root.attributes.srcLang ?? files[0]?.attributes["source-language"] ?? "")?.code;
  return { ...list.toDocument(), dialect, sourceLocale };
}

export const reader: Reader = {
  encodingOf: declaredEncodingOf,
  read: (text, options) => catchFault(text, () => readXliff(text, options)),
};
