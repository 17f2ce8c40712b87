import { isUtf8 } from "node:buffer";
import { type Document, type FileFault, MERGE_CONFLICT, type Reader } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { catchFault, ParseFault, tooLong } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { EntryList } from "../common/entry-list.js";
import { type Pair, scanStatements } from "./statements.js";

function readText(text: string, { value, mark }: Pair): string {
  const inner = text.slice(value.start + mark.length, value.end - mark.length).replaceAll("\r\n", "\n");
  return mark === '"' ? inner.replaceAll('\\"', '"') : inner;
}

function readSections(text: string): Document {
  const list = new EntryList(text);
  const faults: FileFault[] = [];
  for (const statement of scanStatements(text)) {
    const { start, end } = statement;
    if (statement.kind === "pair") {
      const { key, value } = statement;
      list.add({ key }, start, [{ key, text: readText(text, statement), ...list.place(value) }]);
    } else if (text.startsWith("<<<<<<< ", start)) {
      throw new ParseFault(start, MERGE_CONFLICT.cause, MERGE_CONFLICT.remedy);
    } else if (statement.kind === "section" && end - start > LIMITS.groupKeyLength) {
      throw tooLong(start);
    } else if (statement.kind === "stray" && faults.length === 0) {
      faults.push({
        ...list.positionAt(start),
        cause: `The line ${quote(text.slice(start, end))} is neither a section nor a key, which some loaders refuse`,
        remedy: "Write it as `[section]` or `key = text`, or start it with `;`.",
        isFatal: false,
        isDoubtful: true,
      });
    }
  }
  return { ...list.toDocument(), faults };
}

export const reader: Reader = {
  // Windows programs keep each file in its language's code page. Keys and placeholders are ASCII in all of those.
  encodingOf: (bytes) => (isUtf8(bytes) ? undefined : "iso-8859-1"),
  read: (text) => catchFault(text, () => readSections(text)),
};
