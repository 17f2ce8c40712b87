import type { Document, Entry, Reader, Variation } from "../../model/document.js";
import { catchFault, isGroup, type Member, memberOf, membersOf, type Node, textOf } from "../../model/tree.js";
import { entryVariedBy } from "../../model/variations.js";
import { EntryList } from "../common/entry-list.js";
import { declaredEncodingOf } from "../common/xml.js";
import { parsePlist } from "./plist.js";

const FORMAT = "NSStringLocalizedFormatKey";

function entryOf(key: string, node: Node, list: EntryList): Entry | undefined {
  if (!isGroup(node)) return { key, text: node.text, ...list.place(node) };
  const formsOf = (rule: Node | undefined): Variation["forms"] =>
    membersOf(rule).flatMap(({ name: label, value }) => {
      const entry = label.startsWith("NSString") ? undefined : entryOf(key, value, list);
      return entry ? [{ label, entry }] : [];
    });
  const format = memberOf(node, FORMAT);
  if (!format || isGroup(format)) {
    const rule = memberOf(node, "NSStringDeviceSpecificRuleType") ?? memberOf(node, "NSStringVariableWidthRuleType");
    return entryVariedBy({ by: "device", forms: formsOf(rule) });
  }
  const variationOf = ({ name, value }: Member): Variation => ({
    by: textOf(value, "NSStringFormatSpecTypeKey") === "NSStringGenderRuleType" ? "device" : "plural",
    name,
    conversion: textOf(value, "NSStringFormatValueTypeKey"),
    forms: formsOf(value),
  });
  const variations = node.members.filter(({ value }) => isGroup(value)).map(variationOf);
  return { key, text: format.text, ...list.place(format), variations };
}

function readDictionary(text: string): Document {
  const root = parsePlist(text);
  const list = new EntryList(text);
  for (const { name: key, start, value } of membersOf(root)) {
    const entry = entryOf(key, value, list);
    if (entry) list.add(entry, start, [entry]);
  }
  return { ...list.toDocument(), isForeign: !isGroup(root) };
}

export const reader = {
  encodingOf: declaredEncodingOf,
  read: (text) => catchFault(text, () => readDictionary(text)),
} satisfies Reader;
