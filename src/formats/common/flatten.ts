import {
  type Document,
  type Duplicate,
  EMPTY_DOCUMENT,
  type Entry,
  FOREIGN_DOCUMENT,
  type ReadOptions,
} from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { type Group, isGroup, type Member, type Node, type Scalar, tooDeep, tooLong } from "../../model/tree.js";
import { LineIndex, type Position } from "../../text/position.js";
import type { Unwrapped } from "../dialects/dialect.js";
import { unwrap } from "../dialects/index.js";

class Flattener {
  entries: Entry[] = [];
  readonly groups = new Map<string, Position>();
  readonly duplicates: Duplicate[] = [];
  readonly dottedKeys: string[] = [];
  readonly #lines: LineIndex;
  readonly #placeholders: Unwrapped["placeholders"];
  readonly #details: Unwrapped["details"];

  constructor(lines: LineIndex, { root, placeholders, details }: Unwrapped) {
    this.#details = details;
    this.#lines = lines;
    this.#placeholders = placeholders;
    this.#visit(root, "", 1);
    if (this.dottedKeys.length > 0 && this.groups.size > 0) this.#mergeSpellings();
  }

  #visit(group: Group, prefix: string, depth: number): void {
    for (const { name, start, value } of this.#lastOfEachName(group.members, prefix)) {
      if (name.includes(".")) this.dottedKeys.push(prefix + name);
      if (!isGroup(value)) {
        this.#add(prefix + name, value);
        continue;
      }
      if (depth >= LIMITS.fileDepth) throw tooDeep(start);
      if (prefix.length + name.length > LIMITS.groupKeyLength) throw tooLong(start);
      this.groups.set(prefix + name, this.#lines.positionAt(start));
      this.#visit(value, `${prefix}${name}.`, depth + 1);
    }
  }

  #add(key: string, value: Scalar): void {
    const entry = this.#toEntry(key, value);
    const details = this.#details?.get(value);
    if (!details) {
      this.entries.push(entry);
      return;
    }
    const { variants, ...rest } = details;
    const forms = variants?.map(({ name, value }) => ({ label: name, entry: this.#toEntry(key, value) }));
    this.entries.push({ ...entry, ...rest, variations: forms && [{ by: "match", forms }] });
  }

  #toEntry(key: string, value: Scalar): Entry {
    const { text, start, end } = value;
    const { line, column } = this.#lines.positionAt(start);
    const state = value.kind === "data" ? value.kind : undefined;
    return { key, text, line, column, start, end, state, placeholders: this.#placeholders?.get(value) };
  }

  #lastOfEachName(members: readonly Member[], prefix: string): readonly Member[] {
    if (members.length < 2) return members;
    const byName = new Map<string, Member>();
    for (const member of members) {
      const earlier = byName.get(member.name);
      if (earlier) {
        const firstLine = this.#lines.positionAt(earlier.start).line;
        this.duplicates.push({ key: prefix + member.name, ...this.#lines.positionAt(member.start), firstLine });
      }
      byName.set(member.name, member);
    }
    return byName.size === members.length ? members : [...byName.values()];
  }

  /** `"a.b"` beside `"a": { "b": … }` defines the same key twice. */
  #mergeSpellings(): void {
    const byKey = new Map<string, Entry>();
    for (const entry of this.entries) {
      const { key, line, column } = entry;
      const earlier = byKey.get(key);
      if (earlier) this.duplicates.push({ key, line, column, firstLine: earlier.line });
      byKey.set(key, entry);
    }
    this.entries = [...byKey.values()];
  }
}

/** Turns a tree into dot-separated keys. It throws a `ParseFault` where the tree is past a limit. */
export function flatten(tree: Node, text: string, options: ReadOptions): Document {
  return flattenUnwrapped(unwrap(tree, options), text);
}

export function flattenUnwrapped(unwrapped: Unwrapped, text: string): Document {
  if (unwrapped.isForeign) return FOREIGN_DOCUMENT;
  const lines = new LineIndex(text);
  const { sections } = unwrapped;
  if (!sections) return toDocument(unwrapped, lines);
  const documents = [...sections].map(
    ([locale, root]) => [locale, toDocument({ root, locale, dialect: "locale-root" }, lines)] as const,
  );
  return { ...EMPTY_DOCUMENT, sections: new Map(documents) };
}

function toDocument(unwrapped: Unwrapped, lines: LineIndex): Document {
  const { entries, groups, dottedKeys, duplicates } = new Flattener(lines, unwrapped);
  return { entries, groups, dottedKeys, duplicates, faults: [], dialect: unwrapped.dialect, locale: unwrapped.locale };
}
