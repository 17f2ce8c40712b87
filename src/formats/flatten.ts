import { LIMITS } from "../limits.js";
import { LineIndex, type Position } from "../text/position.js";
import { unwrap } from "./dialects.js";
import type { Document, Duplicate, Entry, Fault, ReadOptions } from "./document.js";
import { type Group, isGroup, type Member, type Node, ParseFault, type Scalar, tooDeep } from "./tree.js";

/** A tree as dot-separated keys. It throws a `ParseFault` where the tree is past a limit. */
export function flatten(tree: Node, text: string, options: ReadOptions, faults: readonly Fault[] = []): Document {
  const unwrapped = unwrap(tree, options);
  if (!unwrapped) return { entries: [], duplicates: [], faults, isForeign: true };
  const { root, dialect, locale, placeholders } = unwrapped;
  const lines = new LineIndex(text);
  const entries = new Map<string, Entry>();
  const groups = new Map<string, Position>();
  const duplicates: Duplicate[] = [];

  function add(key: string, value: Scalar): void {
    const { line, column } = lines.positionAt(value.start);
    const entry: Entry = { key, text: value.text, line, column, start: value.start, end: value.end };
    const declared = placeholders?.get(value);
    // `"a.b"` beside `"a": { "b": … }`
    const twin = entries.get(key);
    if (twin) duplicates.push({ key, line, column, firstLine: twin.line });
    if (value.kind === "data") entries.set(key, { ...entry, state: "data" });
    else entries.set(key, declared ? { ...entry, placeholders: declared } : entry);
  }

  function lastOfEachName({ members }: Group, prefix: string): Iterable<Member> {
    const byName = new Map<string, Member>();
    for (const member of members) {
      const earlier = byName.get(member.name);
      if (earlier) {
        const firstLine = lines.positionAt(earlier.start).line;
        duplicates.push({ key: prefix + member.name, ...lines.positionAt(member.start), firstLine });
      }
      byName.set(member.name, member);
    }
    return byName.values();
  }

  function visit(group: Group, prefix: string, depth: number): void {
    for (const { name, start, value } of lastOfEachName(group, prefix)) {
      if (!isGroup(value)) {
        add(prefix + name, value);
        continue;
      }
      if (depth >= LIMITS.fileDepth) throw tooDeep(start);
      if (prefix.length + name.length > LIMITS.groupKeyLength) throw tooLong(start);
      groups.set(prefix + name, lines.positionAt(start));
      visit(value, `${prefix}${name}.`, depth + 1);
    }
  }

  visit(root, "", 1);
  return { entries: [...entries.values()], groups, duplicates, faults, dialect, locale };
}

function tooLong(offset: number): ParseFault {
  const cause = `A group's key is longer than the limit of ${LIMITS.groupKeyLength} characters`;
  return new ParseFault(offset, cause, "Shorten its name.");
}
