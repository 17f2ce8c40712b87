import type { Junk, Message, Entry as Statement, Term } from "@fluent/syntax";
import { type Document, FOREIGN_DOCUMENT, MERGE_CONFLICT, type Reader } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { catchFault, ParseFault, tooLong } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { EntryList } from "../common/entry-list.js";
import { keyedPatterns, parseStatements, spanOf } from "./syntax.js";

/** The name of a message, and that of its first attribute where it has no value. */
const HEAD = /^(-?[a-zA-Z][\w-]*) *=\s*(?:(\.[a-zA-Z][\w-]*) *=\s*)?/;
/** FreeMarker's templates have the same extension. */
const FREEMARKER = /<[#@]\w|\$\{\w|<html/;

/** A comment names the variables that the code passes, some of which the source text may not need. */
function documentedVariables({ comment }: Message | Term): Map<string, string> | undefined {
  const names = [...(comment?.content.matchAll(/\$([a-zA-Z][\w-]*)/g) ?? [])];
  return names.length > 0 ? new Map(names.map(([raw, name = ""]) => [name, raw])) : undefined;
}

function addMessage(list: EntryList, statement: Message | Term, text: string): void {
  if (statement.id.name.length > LIMITS.groupKeyLength) throw tooLong(spanOf(statement.id).start);
  const placeholders = documentedVariables(statement);
  for (const { key, pattern } of keyedPatterns(statement)) {
    const { start, end } = spanOf(pattern);
    const written = text.slice(start, end);
    const from = start + Math.max(0, written.search(/[^ \r\n]/));
    const value = text.slice(from, end).replace(/(?<![ \r\n])[ \r\n]+$/, "");
    const place = list.place({ start: from, end: from + value.length });
    list.add({ key }, start, [{ key, text: value.replaceAll("\r\n", "\n"), placeholders, ...place }]);
  }
}

/** Fluent skips what it cannot parse and loads the rest, so one broken message is that message's fault alone. */
function addJunk(list: EntryList, junk: Junk): void {
  const { start } = spanOf(junk);
  const { content, annotations } = junk;
  const conflict = content.search(/^<{7} /m);
  if (conflict !== -1) throw new ParseFault(start + conflict, MERGE_CONFLICT.cause, MERGE_CONFLICT.remedy);
  const [head, name, attribute = ""] = HEAD.exec(content) ?? [];
  if (head === undefined) {
    const cause = `Fluent skips ${quote(content.trim())}, which belongs to no message`;
    list.refuse(start, cause, "Indent the later lines of a text, and write a message as `name = text`.");
    return;
  }
  const key = name + attribute;
  const text = content.slice(head.length).trimEnd();
  const fault = text === "" ? undefined : `is not valid Fluent (${quote(annotations[0]?.message ?? "")})`;
  const from = start + (text === "" ? head.trimEnd() : head).length;
  const place = list.place({ start: from, end: from + text.length });
  list.add({ key }, start, [{ key, text: text.replaceAll("\r\n", "\n"), fault, ...place }]);
}

function isTemplate(statements: readonly Statement[], text: string): boolean {
  const junk = statements.flatMap((it) => (it.type === "Junk" && !HEAD.test(it.content) ? it.content : [])).join("");
  return junk.length * 2 > text.length && (FREEMARKER.test(junk) || !/^[\w-]+ *=/m.test(text));
}

function readResource(text: string): Document {
  const statements = parseStatements(text);
  if (isTemplate(statements, text)) return FOREIGN_DOCUMENT;
  const list = new EntryList(text, { keepsFirst: true });
  for (const statement of statements) {
    if (statement.type === "Junk") addJunk(list, statement);
    else if (statement.type === "Message" || statement.type === "Term") addMessage(list, statement, text);
  }
  return list.toDocument();
}

export const reader: Reader = {
  read: (text) => catchFault(text, () => readResource(text)),
};
