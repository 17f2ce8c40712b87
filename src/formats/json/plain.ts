/**
 * Reads simple JSON straight to its entries, without building a tree. A file that may have a dialect, a key written
 * twice or a fault is left to `flatten`, and a property test holds the two to the same result.
 */

import type { Document, Entry, ReadOptions } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import type { Position } from "../../text/position.js";
import { mayHaveDialect } from "../dialects/index.js";
import { type JsonCursor, type JsonVisitor, visitSimpleJson } from "./simple.js";

class EntryCollector implements JsonVisitor {
  readonly entries: Entry[] = [];
  readonly groups = new Map<string, Position>();
  readonly keys = new Set<string>();
  readonly dottedKeys: string[] = [];
  readonly topGroups: string[] = [];
  private prefix = "";
  private readonly outerPrefixes: string[] = [];

  onText(name: string, text: string, start: number, end: number, { line, lineStart }: JsonCursor): boolean {
    const key = this.prefix + name;
    const column = start - lineStart + 1;
    this.keys.add(key);
    if (name.includes(".")) this.dottedKeys.push(key);
    this.entries.push({ key, text, line, column, start, end, state: undefined, placeholders: undefined });
    return true;
  }

  onGroupStart(name: string, cursor: JsonCursor): boolean {
    const key = this.prefix + name;
    if (this.groups.has(key) || key.length > LIMITS.groupKeyLength) return false;
    this.keys.add(key);
    if (name.includes(".")) this.dottedKeys.push(key);
    this.groups.set(key, { line: cursor.line, column: cursor.nameStart() - cursor.lineStart + 1 });
    if (this.outerPrefixes.length === 0) this.topGroups.push(name);
    this.outerPrefixes.push(this.prefix);
    this.prefix = `${key}.`;
    return true;
  }

  onGroupEnd(): void {
    this.prefix = this.outerPrefixes.pop() ?? "";
  }
}

export function readPlainJson(json: string, options: ReadOptions): Document | undefined {
  const collector = new EntryCollector();
  if (!visitSimpleJson(json, collector)) return undefined;
  const { entries, groups, dottedKeys, keys, topGroups } = collector;
  const hasDuplicates = keys.size < entries.length + groups.size;
  if (hasDuplicates || mayHaveDialect({ all: keys, topGroups }, options)) return undefined;
  return { entries, groups, dottedKeys, duplicates: [], faults: [], dialect: undefined, locale: undefined };
}
