import type { Document, Entry, Reader, Variation } from "../../model/document.js";
import { catchFault, isGroup, type Member, memberOf, membersOf, type Node, textOf } from "../../model/tree.js";
import { entryVariedBy } from "../../model/variations.js";
import { EntryList } from "../common/entry-list.js";
import { readDeclaredEncoding } from "../common/xml.js";
import { parsePlist } from "./plist.js";

const FORMAT = "NSStringLocalizedFormatKey";

function toEntry(key: string, node: Node, list: EntryList): Entry | undefined {
  if (!isGroup(node)) return { key, text: node.text, ...list.place(node) };
  const readForms = (rule: Node | undefined): Variation["forms"] =>
    membersOf(rule).flatMap(({ name: label, value }) => {
      const entry = label.startsWith("NSString") ? undefined : toEntry(key, value, list);
      return entry ? [{ label, entry }] : [];
    });
  const format = memberOf(node, FORMAT);
  if (!format || isGroup(format)) {
    const rule = memberOf(node, "NSStringDeviceSpecificRuleType") ?? memberOf(node, "NSStringVariableWidthRuleType");
    return entryVariedBy({ by: "device", forms: readForms(rule) });
  }
  const toVariation = ({ name, value }: Member): Variation => ({
    by: textOf(value, "NSStringFormatSpecTypeKey") === "NSStringGenderRuleType" ? "device" : "plural",
    name,
    conversion: textOf(value, "NSStringFormatValueTypeKey"),
    forms: readForms(value),
  });
  const variations = node.members.filter(({ value }) => isGroup(value)).map(toVariation);
  return { key, text: format.text, ...list.place(format), variations };
}

function readDictionary(text: string): Document {
  const root = parsePlist(text);
  const list = new EntryList(text);
  for (const { name: key, start, value } of membersOf(root)) {
    const entry = toEntry(key, value, list);
    if (entry) list.add(entry, start, [entry]);
  }
  return { ...list.toDocument(), isForeign: !isGroup(root) };
}

export const reader = {
  encodingOf: readDeclaredEncoding,
  read: (text) => catchFault(text, () => readDictionary(text)),
} satisfies Reader;
