import { unitId } from "../../catalog/catalog.js";
import { obtain } from "../../collections.js";
import type { Entry } from "../../formats/document.js";
import { type Statement, statementsOf } from "../../formats/po-statements.js";
import { ParseFault } from "../../formats/tree.js";
import { insertion, type Span } from "../edit.js";
import type { Addition, Editor, OpenFile } from "./editor.js";
import { deleteLines, endOfLine, endOfPreviousLine, lineEndOf, startOfLine } from "./lines.js";
import { placeByRank } from "./order.js";
import { readEscape, respell, type Spelling, writeEscaped } from "./spelling.js";

/** One entry, from its first comment to its last string. */
interface Block extends Span {
  readonly id: string;
  /** Its `msgctxt`, `msgid` and `msgid_plural`. */
  readonly names: Span;
}

const SPELLING: Spelling = {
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

function blocksIn(text: string): Block[] {
  const groups: Statement[][] = [];
  for (const statement of statementsOf(text)) {
    const last = groups.at(-1);
    if (last && (statement.keyword === "msgstr" || last.at(-1)?.keyword !== "msgstr")) last.push(statement);
    else groups.push([statement]);
  }
  return groups.map((statements) => {
    const [first, last] = [statements[0], statements.at(-1)] as [Statement, Statement];
    const textOf = (keyword: string): string | undefined => statements.find((it) => it.keyword === keyword)?.text;
    const start = text.lastIndexOf(first.keyword, first.start);
    const names = { start, end: statements.findLast(({ keyword }) => keyword !== "msgstr")?.end ?? start };
    const id = unitId(textOf("msgid") ?? "", textOf("msgctxt"));
    return { id, names, start: startOfComments(text, start), end: last.end };
  });
}

const indexes = new WeakMap<OpenFile, ReadonlyMap<string, Block>>();

function blockOf(file: OpenFile, { key, context }: Pick<Entry, "key" | "context">): Block {
  const index = obtain(indexes, file, () => new Map(blocksIn(file.text).map((block) => [block.id, block])));
  return index.get(unitId(key, context)) as Block;
}

function obsoleteIdsIn(text: string): string[] {
  const revived = (text.match(/^#~\s*(?:msg|").*/gm) ?? []).map((line) => line.slice(2)).join("\n");
  try {
    return blocksIn(revived).map(({ id }) => id);
  } catch (error) {
    // To the reader these lines are comments, so nothing has checked them.
    if (error instanceof ParseFault) return [];
    throw error;
  }
}

/** The source's entry for an addition: the lines above its names, and the lines of its names. */
function modelOf({ source, sourceFile }: Addition): { comments: string[]; names: string[] } {
  const { start, names } = blockOf(sourceFile, source);
  const linesOf = (from: number, to: number): string[] => sourceFile.text.slice(from, to).match(/[^\r\n]+/g) ?? [];
  return { comments: linesOf(start, names.start), names: linesOf(names.start, names.end) };
}

/** As `msgmerge` does, it takes the notes, references and format flags, and nothing that a translator wrote. */
function inheritedComments(comments: readonly string[], isFuzzy: boolean): string[] {
  const flags = comments.filter((line) => line.startsWith("#,")).flatMap((line) => line.match(/[^#,\s][^,]*/g) ?? []);
  const kept = [...(isFuzzy ? ["fuzzy"] : []), ...flags.filter((flag) => flag.trim() !== "fuzzy")];
  return [...comments.filter((line) => /^#[.:]/.test(line)), ...(kept.length > 0 ? [`#, ${kept.join(", ")}`] : [])];
}

function stringsOf({ entries }: Addition): string[] {
  return entries.flatMap(({ form, origin }) => {
    const value = origin?.file.text.slice(origin.entry.start, origin.entry.end) ?? '""';
    return `msgstr${form === undefined ? "" : `[${form}]`} ${value}`.split(/\r\n?|\n/);
  });
}

function headerFor({ token, locale, document }: OpenFile): string[] {
  const fields = [
    `Language: ${token ?? locale}`,
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=UTF-8",
    "Content-Transfer-Encoding: 8bit",
    ...(document.pluralForms ? [`Plural-Forms: ${document.pluralForms}`] : []),
  ];
  return ['msgid ""', 'msgstr ""', ...fields.map((field) => `"${SPELLING.write(`${field}\n`)}"`)];
}

export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => respell(text, entry, entry.text, edits, SPELLING),
  keys: {
    remove(file, entries) {
      const ids = new Set(entries.map(({ key, context }) => unitId(key, context)));
      return deleteLines(
        file.text,
        blocksIn(file.text).filter(({ id }) => ids.has(id)),
      );
    },

    add(file, additions, ranks) {
      const { text } = file;
      const eol = lineEndOf(text) ?? lineEndOf(additions[0]?.sourceFile.text ?? "") ?? "\n";
      const write = (addition: Addition): string => {
        const { comments, names } = modelOf(addition);
        const isFuzzy = addition.entries.some(({ origin }) => origin?.entry.state === "fuzzy");
        return [...inheritedComments(comments, isFuzzy), ...names, ...stringsOf(addition)].join(eol);
      };
      const blocks = blocksIn(file.text);
      const [first] = blocks;
      if (!first) {
        const written = [headerFor(file).join(eol), ...additions.map(write)].join(eol + eol);
        return [insertion(text.length, `${/[^\r\n]$/.test(text) ? eol : ""}${written}${eol}`)];
      }
      // msgfmt refuses a file that has one msgid both as an entry and as an obsolete one.
      const obsolete = new Set(obsoleteIdsIn(text));
      const places = placeByRank(
        blocks.map(({ id }) => ranks.get(id)),
        additions.filter(({ source }) => !obsolete.has(unitId(source.key, source.context))),
      );
      return [...places].map(([index, placed]) => {
        const [written, previous] = [placed.map(write).join(eol + eol), blocks[index]];
        return previous
          ? insertion(endOfLine(text, previous.end), eol + eol + written)
          : insertion(first.start, written + eol + eol);
      });
    },

    rename: (file, additions) =>
      additions.flatMap((addition) => {
        const old = addition.entries[0]?.origin?.entry;
        return old ? { ...blockOf(file, old).names, text: modelOf(addition).names.join(lineEndOf(file.text)) } : [];
      }),
  },
};
