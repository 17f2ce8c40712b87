import { type Document, type Entry, FOREIGN_DOCUMENT, type Reader } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { normalizeLocale } from "../../model/locale.js";
import { catchFault, tooLong } from "../../model/tree.js";
import { EntryList } from "../common/entry-list.js";
import { childElements, type Element, parseXml, readDeclaredEncoding } from "../common/xml.js";

/** A control character, which XML cannot hold, is written as `<byte value="x9"/>`. */
function readByte({ attributes: { value = "" } }: Element): string {
  return String.fromCharCode(Number(value.replace(/^x/, "0x")) || 0);
}

function readText(element: Element | undefined): string {
  const parts = element?.children.map((it) => (typeof it === "string" ? it : it.name === "byte" ? readByte(it) : ""));
  return parts?.join("") ?? "";
}

/** Of several texts for several widths, the first is the fullest. */
function fullestVariant(element: Element): Element {
  return childElements(element, "lengthvariant")[0] ?? element;
}

function addMessage(list: EntryList, message: Element, className: string): void {
  const [source, comment, translation] = ["source", "comment", "translation"].map(
    (name) => childElements(message, name)[0],
  );
  const { type } = translation?.attributes ?? {};
  const { id, numerus } = message.attributes;
  const original = { text: readText(source), ...list.positionAt((source ?? message).start) };
  const key = id ?? original.text;
  if (key === "" || type === "vanished" || type === "obsolete") return;
  const context = id ? undefined : [className, readText(comment)].filter(Boolean).join(", ") || undefined;
  const flags = numerus === "yes" ? ["numerus"] : [];
  const toEntry = (element: Element | undefined, form?: string): Entry => {
    const value = element && fullestVariant(element);
    const text = readText(value);
    // `lrelease` ships an unfinished translation unless it is told not to.
    const state = type === "unfinished" && text.trim() !== "" ? "unreviewed" : undefined;
    return { key, context, text, form, state, original, flags, ...list.place(value ?? message) };
  };
  const forms = translation ? childElements(translation, "numerusform") : [];
  const entries = forms.length > 0 ? forms.map((form, index) => toEntry(form, String(index))) : [toEntry(translation)];
  list.add({ key, context }, message.offset, entries);
}

function readContexts(text: string): Document {
  const root = parseXml(text);
  if (root.name !== "TS") return FOREIGN_DOCUMENT;
  const list = new EntryList(text, { keepsFirst: true });
  for (const context of childElements(root, "context")) {
    const className = readText(childElements(context, "name")[0]);
    if (className.length > LIMITS.groupKeyLength) throw tooLong(context.offset);
    for (const message of childElements(context, "message")) addMessage(list, message, className);
  }
  const document = list.toDocument();
  const { sourcelanguage } = root.attributes;
  return {
    ...document,
    sourceLocale: sourcelanguage ? normalizeLocale(sourcelanguage) : undefined,
    // The source language often has a file for its plurals alone, from `lupdate -pluralonly`.
    isPartial: document.entries.every(({ flags }) => flags?.includes("numerus")),
  };
}

export const reader: Reader = {
  encodingOf: readDeclaredEncoding,
  read: (text) => catchFault(text, () => readContexts(text)),
};
