/** Adds, removes and renames keys in the formats that list them one below the other. */

import { idOf, unitId } from "../../model/catalog.js";
import type { Addition, KeyEditor, OpenFile } from "../../model/editor.js";
import { deletion, type Edit, insertion, type Span } from "../../text/edit.js";
import { deleteLines, detectLineEnd, endOfLine, followsBlankLine, indentBefore } from "./lines.js";
import { commentAbove } from "./notes.js";
import { placeByRank } from "./order.js";
import { parseOnce } from "./parse-once.js";

/** One key as it is written, from the notes that belong to it to the end of its value. */
export interface KeyRecord extends Span {
  /** The `unitId` of each entry in it. */
  readonly ids: readonly string[];
  readonly name: Span;
}

/** The source's record for an addition, split into its name and what stands before and after that. */
export interface SourceRecord {
  readonly lead: string;
  readonly name: string;
  readonly rest: string;
}

export interface RecordFormat {
  recordsIn(file: OpenFile): KeyRecord[];
  /** An empty line always stands between two records. Otherwise the file's own spacing is followed. */
  readonly isSpacedOut?: boolean;
  /** `indent` is that of the record's first line, which the caller writes. Line ends may be of any kind. */
  write(addition: Addition, sourceRecord: SourceRecord, indent: string, file: OpenFile): string | undefined;
  /** Puts the first records into a file. Default: at its end. */
  begin?(file: OpenFile, written: string): Edit;
  /** The indentation of the first records in a file that has none. */
  readonly indent?: string;
}

const TRAILER = /^[ \t]*(?:(?:#|\/\/).*|\/\*.*\*\/|<!--.*-->)?[ \t]*$/;

/** Appends lines to a text. */
export function appended(text: string, lines: string): Edit {
  return insertion(text.length, `${/[^\r\n]$/.test(text) ? "\n" : ""}${lines}\n`);
}

/** The value that an entry takes over, as it is written. */
export function originValue({ origin }: Addition["entries"][number]): string | undefined {
  return origin?.file.text.slice(origin.entry.start, origin.entry.end);
}

function endsItsLine(text: string, { end }: Span): boolean {
  return TRAILER.test(text.slice(end, endOfLine(text, end)));
}

export function removeSpans(text: string, spans: readonly Span[]): Edit[] {
  const hasOwnLines = (span: Span): boolean => indentBefore(text, span.start) !== undefined && endsItsLine(text, span);
  return [...deleteLines(text, spans.filter(hasOwnLines)), ...spans.filter((span) => !hasOwnLines(span)).map(deletion)];
}

export function recordKeyEditor(format: RecordFormat): KeyEditor {
  function findRecord(file: OpenFile, key: string, context: string | undefined): KeyRecord | undefined {
    const index = () => new Map(format.recordsIn(file).flatMap((it) => it.ids.map((id) => [id, it] as const)));
    return parseOnce(file, format, index).get(unitId(key, context));
  }

  function findSourceRecord({ source: { entry }, sourceFile }: Addition): SourceRecord | undefined {
    const { start, name, end } = findRecord(sourceFile, entry.key, entry.context) ?? {};
    const { text } = sourceFile;
    return (
      name && {
        lead: text.slice(start, name.start),
        name: text.slice(name.start, name.end),
        rest: text.slice(name.end, end),
      }
    );
  }

  function withFileLineEnds(file: OpenFile, [first]: readonly Addition[], edits: readonly Edit[]): Edit[] {
    const eol = detectLineEnd(file.text) ?? detectLineEnd(first?.sourceFile.text ?? "") ?? "\n";
    return edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r\n?|\n/g, eol) }));
  }

  return {
    remove(file, entries) {
      const removed = new Set(entries.map(idOf));
      const records = format.recordsIn(file).filter(({ ids }) => ids.length > 0 && ids.every((id) => removed.has(id)));
      return removeSpans(file.text, records);
    },

    add(file, additions, ranks) {
      const { text } = file;
      const records = format.recordsIn(file);
      const [first, ...others] = records;
      const indent = first ? (indentBefore(text, first.start) ?? "") : (format.indent ?? "");
      const isSpacedOut =
        format.isSpacedOut ?? others.filter(({ start }) => followsBlankLine(text, start)).length * 2 > others.length;
      const gap = (isSpacedOut ? "\n\n" : "\n") + indent;
      const written = additions.flatMap((addition) => {
        const sourceRecord = findSourceRecord(addition);
        const lines = sourceRecord && format.write(addition, sourceRecord, indent, file);
        return lines ? { rank: addition.rank, lines } : [];
      });
      const places = placeByRank(
        records.map(({ ids }) => ranks.get(ids[0] ?? "")),
        written,
      );
      const edits = [...places].map(([index, placed]) => {
        const [lines, previous] = [placed.map((it) => it.lines).join(gap), records[index]];
        if (previous)
          return insertion(endsItsLine(text, previous) ? endOfLine(text, previous.end) : previous.end, gap + lines);
        return first
          ? insertion(first.start, lines + gap)
          : (format.begin?.(file, indent + lines) ?? appended(text, lines));
      });
      return withFileLineEnds(file, additions, edits);
    },

    describe(file, { key, context }) {
      const record = findRecord(file, key, context);
      return record && commentAbove(file.text, record.name.start);
    },

    rename(file, additions) {
      const edits = additions.flatMap((addition) => {
        const old = addition.entries[0]?.origin?.entry;
        const [record, sourceRecord] = [old && findRecord(file, old.key, old.context), findSourceRecord(addition)];
        return record && sourceRecord ? { ...record.name, text: sourceRecord.name } : [];
      });
      // The items of a list share one name.
      return withFileLineEnds(file, additions, [...new Map(edits.map((edit) => [edit.start, edit])).values()]);
    },
  };
}
