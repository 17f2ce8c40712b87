import type { Editor, OpenFile } from "../../model/editor.js";
import { childElements, parseXml } from "../common/xml.js";
import { mapEditsToFile, replacingValues } from "../editing/escaping.js";
import { type KeyRecord, originValue, recordKeyEditor } from "../editing/records.js";
import { locateAttribute, XML_TEXT } from "../editing/xml.js";
import { isStringResource } from "./reader.js";

function recordsIn({ text }: OpenFile): KeyRecord[] {
  return (text.trim() === "" ? [] : childElements(parseXml(text), "data")).flatMap((element) => {
    const { offset, after, attributes } = element;
    const name = locateAttribute(text, element, "name");
    if (!name || !isStringResource(element)) return [];
    return { ids: [attributes.name ?? ""], name, start: offset, end: after };
  });
}

const keys = recordKeyEditor({
  recordsIn,
  indent: "  ",
  write: ({ entries: [entry] }, { name }, indent) =>
    entry &&
    `<data name="${name}" xml:space="preserve">\n${indent}${indent}<value>${originValue(entry) ?? XML_TEXT.write(entry.text ?? "")}</value>\n${indent}</data>`,
  begin({ text }, written) {
    const { end } = parseXml(text);
    return { start: text.slice(0, end).trimEnd().length, end, text: `\n${written}\n` };
  },
});

export const editor: Editor = {
  ...keys,
  replace: replacingValues(({ text }) => XML_TEXT.write(text)),
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, XML_TEXT),
  // A new file may also have to be listed in the project.
  add: (file, additions, ranks) => (file.text.trim() === "" ? [] : keys.add(file, additions, ranks)),
};
