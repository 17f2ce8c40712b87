import { po } from "gettext-parser";
import { unitId } from "../../model/catalog.js";
import type { Document, Duplicate, Entry, Reader } from "../../model/document.js";
import { catchFault } from "../../model/tree.js";
import { LineIndex, type Position } from "../../text/position.js";
import { quote } from "../../text/quote.js";
import { invalidPo, parseStatements, type Statement } from "./statements.js";

interface Block {
  readonly context: Statement | undefined;
  readonly id: Statement;
  readonly plural: Statement | undefined;
  readonly strings: readonly Statement[];
}

const ORDER = "Write an entry as `msgctxt`, `msgid`, `msgid_plural` and then its `msgstr` lines.";

function* groupStatements(statements: readonly Statement[]): Iterable<Block> {
  let at = 0;
  const take = (keyword: Statement["keyword"]): Statement | undefined =>
    statements[at]?.keyword === keyword ? statements[at++] : undefined;
  while (at < statements.length) {
    const first = statements[at] as Statement;
    const [context, id, plural] = [take("msgctxt"), take("msgid"), take("msgid_plural")];
    if (!id) throw invalidPo(first.start, `this \`${first.keyword}\` has no \`msgid\``, ORDER);
    const strings: Statement[] = [];
    for (let string = take("msgstr"); string; string = take("msgstr")) strings.push(string);
    if (strings.length === 0) throw invalidPo(id.start, "this `msgid` has no `msgstr`", ORDER);
    yield { context, id, plural, strings };
  }
}

/** What makes msgfmt stop at one `msgstr`, though the entries around it can still be read. */
function findFault({ id, plural }: Block, string: Statement, position: number): string | undefined {
  const badEscape = string.badEscape ?? id.badEscape;
  if (badEscape) return `has the unknown escape ${quote(badEscape)}`;
  if (!plural && string.index !== undefined) return "has `msgstr[n]` but no `msgid_plural`";
  if (!plural) return position > 0 ? "has a second `msgstr`" : undefined;
  return string.index === String(position) ? undefined : `lacks \`msgstr[${position}]\` at this place`;
}

function toEntries(block: Block, lines: LineIndex): Entry[] {
  const { context, id, plural, strings } = block;
  const written = (context ?? id).flags;
  const flags = written.filter((flag) => flag.endsWith("-format"));
  const original = { text: id.text, plural: plural?.text, ...lines.positionAt(id.start) };
  const entries = strings.map((string, position) => ({
    key: id.text,
    context: context?.text,
    text: string.text,
    ...lines.positionAt(string.start),
    start: string.start,
    end: string.end,
    form: plural && (string.index ?? String(position)),
    state: written.includes("fuzzy") ? ("fuzzy" as const) : undefined,
    original,
    flags,
    fault: findFault(block, string, position),
  }));
  return plural ? entries : entries.slice(-1);
}

function parseHeaders({ strings }: Block): Readonly<Record<string, string>> {
  return po.parse(`msgid ""\nmsgstr ${JSON.stringify(strings[0]?.text ?? "")}`).headers;
}

function locatePluralForms({ strings: [header] }: Block, text: string, lines: LineIndex): Position | undefined {
  if (!header || !/^plural-forms:/im.test(header.text)) return undefined;
  return lines.positionAt(header.start + Math.max(0, text.slice(header.start, header.end).search(/plural-forms:/i)));
}

function readPo(text: string): Document {
  const lines = new LineIndex(text);
  const byId = new Map<string, { readonly line: number; readonly entries: Entry[] }>();
  const duplicates: Duplicate[] = [];
  let pluralFormsAt: Position | undefined;
  let headers: Readonly<Record<string, string>> | undefined;
  for (const block of groupStatements(parseStatements(text))) {
    const [key, context] = [block.id.text, block.context?.text];
    if (key === "" && context === undefined) {
      headers ??= parseHeaders(block);
      pluralFormsAt ??= locatePluralForms(block, text, lines);
      continue;
    }
    const at = lines.positionAt(block.id.start);
    const earlier = byId.get(unitId(key, context));
    if (earlier) duplicates.push({ key, context, ...at, firstLine: earlier.line });
    byId.set(unitId(key, context), { line: at.line, entries: toEntries(block, lines) });
  }
  return {
    entries: [...byId.values()].flatMap(({ entries }) => entries),
    duplicates,
    faults: [],
    pluralForms: headers?.["Plural-Forms"] || undefined,
    pluralFormsAt,
    dialect: headers?.["X-Generator"]?.includes("lingui") ? "lingui" : undefined,
  };
}

export const reader: Reader = {
  encodingOf(bytes) {
    const start = Buffer.from(bytes.subarray(0, 65_536))
      .toString("latin1")
      .replace(/"[ \t]*\r?\n"/g, "");
    const charset = /Content-Type:[^\n"]{0,40}charset=([\w.:-]+)/i.exec(start)?.[1];
    // A template says `CHARSET`; a file that says ASCII and is not has nearly always become UTF-8.
    return charset && !/^(?:charset|(?:us-)?ascii)$/i.test(charset) ? charset : undefined;
  },
  read: (text) => catchFault(text, () => readPo(text)),
};
