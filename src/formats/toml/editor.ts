import { type AST, parseTOML } from "toml-eslint-parser";
import type { Addition, Editor, OpenFile } from "../../model/editor.js";
import { type Escaping, mapEditsToFile, quotedEscaping, replacingValues, VERBATIM } from "../editing/escaping.js";
import { type KeyRecord, originValue, recordKeyEditor, type SourceRecord } from "../editing/records.js";

const LITERAL: Escaping = { ...VERBATIM, special: /^'(?:'')?|'(?:'')?$/g };
const BASIC: Escaping = {
  ...quotedEscaping('"'),
  special: /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])|^"(?:"")?|"(?:"")?$/g,
};
const MESSAGE_FIELD = /^(?:zero|one|two|few|many|other|description|hash)$/;

function dottedName({ keys }: AST.TOMLKey): string {
  return keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value)).join(".");
}

function toRecord({ key, range: [start, end] }: AST.TOMLKeyValue | AST.TOMLTable, ids: string[]): KeyRecord {
  return { ids, name: { start: key.range[0], end: key.range[1] }, start, end };
}

/** A table that is one message, as go-i18n has them, is one record. In any other, each pair is. */
function recordsIn({ text }: OpenFile): KeyRecord[] {
  return parseTOML(text, { tomlVersion: "1.1" }).body[0].body.flatMap((item) => {
    if (item.type === "TOMLKeyValue") return toRecord(item, [dottedName(item.key)]);
    const fullKey = (pair: AST.TOMLKeyValue): string => `${item.resolvedKey.join(".")}.${dottedName(pair.key)}`;
    const isMessage = item.body.length > 0 && item.body.every(({ key }) => MESSAGE_FIELD.test(dottedName(key)));
    const isForm = ({ key }: AST.TOMLKeyValue): boolean => !/^(?:description|hash)$/.test(dottedName(key));
    if (isMessage)
      return toRecord(item, [...item.body.filter(isForm), ...item.body.filter((it) => !isForm(it))].map(fullKey));
    return item.body.map((pair) => toRecord(pair, [fullKey(pair)]));
  });
}

function write({ entries }: Addition, { lead, name }: SourceRecord): string | undefined {
  const values = entries.map((entry) => originValue(entry) ?? JSON.stringify(entry.text ?? ""));
  if (lead !== "[") return entries.length === 1 ? `${name} = ${values[0]}` : undefined;
  const pairs = entries.map(({ key }, index) => `${key.slice(key.lastIndexOf(".") + 1)} = ${values[index]}`);
  return [`[${name}]`, ...pairs].join("\n");
}

export const editor: Editor = {
  replace: replacingValues(({ text }) => JSON.stringify(text)),
  rewrite: ({ text }, entry, edits) =>
    mapEditsToFile(text, entry, entry.text, edits, text[entry.start] === "'" ? LITERAL : BASIC),
  ...recordKeyEditor({ recordsIn, write }),
};
