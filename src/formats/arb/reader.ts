/** Flutter's Application Resource Bundle: flat JSON in which `@key` describes `key`. */

import type { Document, Entry, Reader, ReadOptions } from "../../model/document.js";
import { isSameLanguage, parseLocale } from "../../model/locale.js";
import { catchFault, isGroup, type Member, memberOf, membersOf, type Node } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { EntryList } from "../common/entry-list.js";
import type { JsonExtensions } from "../json/full.js";
import { parseJson } from "../json/reader.js";

function toEntry({ name: key, start, value }: Member, description: Node | undefined, list: EntryList): Entry {
  const declared = membersOf(description && memberOf(description, "placeholders"));
  const placeholders = declared.length > 0 ? new Map(declared.map(({ name }) => [name, ""])) : undefined;
  if (isGroup(value) || value.kind === "data") {
    const place = list.place(isGroup(value) ? { start, end: start } : value);
    return { key, text: isGroup(value) ? "…" : value.text, ...place, fault: "is not a text" };
  }
  return { key, text: value.text, ...list.place(value), placeholders };
}

function readBundle(text: string, options: ReadOptions): Document {
  const extensions: JsonExtensions = new Map();
  const root = parseJson(text, extensions);
  const list = new EntryList(text);
  for (const [extension, offset] of extensions) {
    list.refuse(
      offset,
      `The file has a ${extension}, so Dart's JSON parser will refuse it`,
      `Remove the ${extension}.`,
    );
  }
  const byName = new Map(membersOf(root).map(({ name, value }) => [name, value]));
  for (const member of membersOf(root)) {
    const { name: key, start } = member;
    if (!key.startsWith("@")) list.add({ key }, start, [toEntry(member, byName.get(`@${key}`), list)]);
  }
  const written = byName.get("@@locale");
  const declared = written?.kind === "text" ? written : undefined;
  const locale = declared && parseLocale(declared.text)?.code;
  if (declared && locale && options.locale && !isSameLanguage(locale, options.locale)) {
    const cause = `The file's \`@@locale\` is ${quote(locale)} but its name says ${quote(options.locale)}, which \`flutter gen-l10n\` refuses`;
    list.refuse(declared.start, cause, "Make the two agree.");
  }
  return { ...list.toDocument(), locale, isForeign: root.kind !== "map" };
}

export const reader: Reader = { read: (text, options) => catchFault(text, () => readBundle(text, options)) };
