import type { Addition, Editor, OpenFile } from "../../model/editor.js";
import { type Escaping, mapEditsToFile, replacingValues, VERBATIM } from "../editing/escaping.js";
import { parseOnce } from "../editing/parse-once.js";
import { originValue, type RecordFormat, recordKeyEditor } from "../editing/records.js";
import { type Pair, scanStatements } from "./statements.js";

const DOUBLE_QUOTED: Escaping = {
  special: /\\"/g,
  read: () => '"',
  write: (text) => text.replaceAll('"', '\\"'),
};

function writeValue(text: string, mark: string): string {
  return mark + (mark === '"' ? DOUBLE_QUOTED : VERBATIM).write(text) + mark;
}

/** By key. */
function pairsIn(file: OpenFile): ReadonlyMap<string, Pair> {
  const pairs = () => scanStatements(file.text).filter((statement) => statement.kind === "pair");
  return parseOnce(file, scanStatements, () => new Map(pairs().map((pair) => [pair.key, pair])));
}

/** The keys of one section, or of all. */
function recordsOf(section?: string): RecordFormat {
  return {
    recordsIn: (file) =>
      [...pairsIn(file).values()]
        .filter((pair) => section === undefined || pair.section === section)
        .map((pair) => ({ ...pair, ids: [pair.key] })),
    write({ entries: [entry] }, { name, rest }) {
      const [, separator = "=", mark = ""] = /^(\s*= ?)\s*("?)/.exec(rest) ?? [];
      return entry && (name + separator + (originValue(entry) ?? writeValue(entry.text ?? "", mark))).trimEnd();
    },
  };
}

function sectionFor({ source, sourceFile }: Addition): string | undefined {
  return pairsIn(sourceFile).get(source.key)?.section;
}

const { remove, rename, describe } = recordKeyEditor(recordsOf());

export const editor: Editor = {
  remove,
  describe,
  replace: replacingValues(({ entry, text }, file) => writeValue(text, pairsIn(file).get(entry.key)?.mark ?? "")),
  rewrite(file, entry, edits) {
    const mark = pairsIn(file).get(entry.key)?.mark ?? "";
    const inner = { start: entry.start + mark.length, end: entry.end - mark.length };
    return mapEditsToFile(file.text, inner, entry.text, edits, mark === '"' ? DOUBLE_QUOTED : VERBATIM);
  },
  rename: (file, additions) =>
    rename(
      file,
      additions.filter((it) => pairsIn(file).get(it.entries[0]?.origin?.entry.key ?? "")?.section === sectionFor(it)),
    ),
  // A key goes beside the others of its section. A section that the file lacks is left to its translator.
  add: (file, additions, ranks) =>
    [...new Set([...pairsIn(file).values()].map(({ section }) => section))].flatMap((section) => {
      const own = additions.filter((addition) => sectionFor(addition) === section);
      return own.length > 0 ? recordKeyEditor(recordsOf(section)).add(file, own, ranks) : [];
    }),
};
