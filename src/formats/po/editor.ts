import { idOf, unitId } from "../../model/catalog.js";
import type { Addition, Editor, OpenFile } from "../../model/editor.js";
import { ParseFault } from "../../model/tree.js";
import { type Edit, insertion } from "../../text/edit.js";
import { type Escaping, mapEditsToFile, readEscape, replacingValues, writeEscaped } from "../editing/escaping.js";
import { detectLineEnd, endOfPreviousLine, startOfLine } from "../editing/lines.js";
import { appended, type KeyRecord, originValue, recordKeyEditor } from "../editing/records.js";
import { parseStatements, type Statement } from "./statements.js";

const ESCAPING: Escaping = {
  special: /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|\r\n|[\s\S])|"\s*"|"/g,
  read: (written) =>
    /^\\[0-7]/.test(written) ? String.fromCharCode(Number.parseInt(written.slice(1), 8)) : readEscape(written),
  write: (text) => writeEscaped(text, '"'),
};

function startOfComments(text: string, offset: number): number {
  let start = startOfLine(text, offset);
  while (start > 0) {
    const above = startOfLine(text, endOfPreviousLine(text, start));
    if (text[above] !== "#" || text[above + 1] === "~") break;
    start = above;
  }
  return start;
}

/** An entry runs from its first comment to its last string. Its name is its `msgctxt`, `msgid` and `msgid_plural`. */
function blocksIn(text: string): KeyRecord[] {
  const groups: Statement[][] = [];
  for (const statement of parseStatements(text)) {
    const last = groups.at(-1);
    if (last && (statement.keyword === "msgstr" || last.at(-1)?.keyword !== "msgstr")) last.push(statement);
    else groups.push([statement]);
  }
  return groups.map((statements) => {
    const [first, last] = [statements[0], statements.at(-1)] as [Statement, Statement];
    const textOf = (keyword: string): string | undefined => statements.find((it) => it.keyword === keyword)?.text;
    const start = text.lastIndexOf(first.keyword, first.start);
    const name = { start, end: statements.findLast(({ keyword }) => keyword !== "msgstr")?.end ?? start };
    const id = unitId(textOf("msgid") ?? "", textOf("msgctxt"));
    return { ids: [id], name, start: startOfComments(text, start), end: last.end };
  });
}

function obsoleteIdsIn(text: string): string[] {
  const revived = (text.match(/^#~\s*(?:msg|").*/gm) ?? []).map((line) => line.slice(2)).join("\n");
  try {
    return blocksIn(revived).flatMap(({ ids }) => ids);
  } catch (error) {
    // To the reader these lines are comments, so nothing has checked them.
    if (error instanceof ParseFault) return [];
    throw error;
  }
}

/** As `msgmerge` does, it takes the notes, references and format flags, and nothing that a translator wrote. */
function inheritedComments(comments: readonly string[], isFuzzy: boolean): string[] {
  const flags = comments.filter((line) => line.startsWith("#,")).flatMap((line) => line.match(/[^#,\s][^,]*/g) ?? []);
  const kept = [...(isFuzzy ? ["fuzzy"] : []), ...flags.filter((flag) => flag.trim() !== "fuzzy")];
  return [...comments.filter((line) => /^#[.:]/.test(line)), ...(kept.length > 0 ? [`#, ${kept.join(", ")}`] : [])];
}

function quoted(text = ""): string {
  return `"${ESCAPING.write(text)}"`;
}

function markAsFuzzy(text: string, { start, name }: KeyRecord): Edit {
  const comments = text.slice(start, name.start);
  const flags = comments.search(/^#,/m);
  if (flags !== -1) return insertion(start + flags + "#,".length, " fuzzy,");
  // The flags come after the other comments, but before the earlier msgid.
  const earlier = comments.search(/^#\|/m);
  return insertion(earlier === -1 ? name.start : start + earlier, `#, fuzzy${detectLineEnd(text) ?? "\n"}`);
}

function msgstrLines({ entries }: Addition): string[] {
  return entries.map(
    (it) => `msgstr${it.form === undefined ? "" : `[${it.form}]`} ${originValue(it) ?? quoted(it.text)}`,
  );
}

function headerFor({ token, locale, document }: OpenFile): string[] {
  const fields = [
    `Language: ${token ?? locale}`,
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=UTF-8",
    "Content-Transfer-Encoding: 8bit",
    ...(document.pluralForms ? [`Plural-Forms: ${document.pluralForms}`] : []),
  ];
  return ['msgid ""', 'msgstr ""', ...fields.map((field) => `"${ESCAPING.write(`${field}\n`)}"`)];
}

const keys = recordKeyEditor({
  recordsIn: ({ text }) => blocksIn(text),
  isSpacedOut: true,
  write(addition, { lead, name }) {
    const isFuzzy = addition.entries.some(({ origin }) => origin?.entry.state === "fuzzy");
    return [...inheritedComments(lead.split(/[\r\n]+/), isFuzzy), name, ...msgstrLines(addition)].join("\n");
  },
  begin: (file, written) => appended(file.text, `${headerFor(file).join("\n")}\n\n${written}`),
});

export const editor: Editor = {
  ...keys,
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, ESCAPING),
  replace: replacingValues(({ text }) => quoted(text)),
  markForReview({ text }, entries) {
    const ids = new Set(entries.map(idOf));
    return blocksIn(text).flatMap((block) => (ids.has(block.ids[0] ?? "") ? markAsFuzzy(text, block) : []));
  },
  add(file, additions, ranks) {
    // msgfmt refuses a file that has one msgid both as an entry and as an obsolete one.
    const obsolete = new Set(obsoleteIdsIn(file.text));
    const fresh = additions.filter(({ source }) => !obsolete.has(unitId(source.key, source.context)));
    return keys.add(file, fresh, ranks);
  },
};
