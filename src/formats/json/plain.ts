/**
 * Simple JSON straight to its entries, with no tree between. A file that may have a dialect, a key written twice or a
 * fault is left to `flatten`, and a property test holds the two to the same result.
 */

import type { Document, Entry, ReadOptions } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import type { Position } from "../../text/position.js";
import { mayHaveDialect, type Outline } from "../dialects/index.js";
import { KeyPool, type PooledKey } from "./key-pool.js";
import { type JsonListener, nameStart, walkSimpleJson } from "./simple.js";

class Collector implements JsonListener {
  readonly entries: Entry[] = [];
  readonly groups = new Map<string, Position>();
  private hasRepeatedName = false;
  private hasDottedName = false;
  private readonly topGroups: PooledKey[] = [];
  private readonly outer: PooledKey[] = [];
  private readonly file: number;
  private group: PooledKey;
  private latest: PooledKey;

  constructor(
    private readonly json: string,
    private readonly keys: KeyPool,
  ) {
    this.file = keys.nextFile();
    this.group = keys.root;
    this.latest = keys.root;
  }

  text(name: string, _after: number, line: number, lineAt: number, text: string, start: number, end: number): boolean {
    const key = this.member(name)?.key;
    if (key === undefined) return false;
    const column = start - lineAt + 1;
    this.entries.push({ key, text, line, column, start, end, state: undefined, placeholders: undefined });
    return true;
  }

  open(name: string, after: number, line: number, lineAt: number): boolean {
    const group = this.member(name);
    if (!group) return false;
    if (this.outer.push(this.group) === 1) this.topGroups.push(group);
    this.group = group;
    this.groups.set(group.key, { line, column: nameStart(this.json, after) - lineAt + 1 });
    return group.key.length <= LIMITS.groupKeyLength;
  }

  close(): void {
    this.group = this.outer.pop() as PooledKey;
  }

  /** `"a.b"` beside `"a": { "b": … }` is one key twice as well. */
  hasTwins(): boolean {
    const { entries, groups } = this;
    if (this.hasRepeatedName) return true;
    return this.hasDottedName && groups.size > 0 && new Set(entries.map(({ key }) => key)).size < entries.length;
  }

  outline(): Outline<PooledKey> {
    const has = (group: PooledKey, name: string): boolean => group.members?.get(name)?.file === this.file;
    return { root: this.keys.root, topGroups: this.topGroups, has };
  }

  private member(name: string): PooledKey | undefined {
    const pooled = this.keys.member(this.group, name, this.latest);
    if (!pooled) return undefined;
    if (pooled.file === this.file) this.hasRepeatedName = true;
    if (pooled.isDotted) this.hasDottedName = true;
    pooled.file = this.file;
    this.latest = pooled;
    return pooled;
  }
}

export function readPlainJson(json: string, options: ReadOptions): Document | undefined {
  const collector = new Collector(json, options.keys ?? new KeyPool());
  if (!walkSimpleJson(json, collector) || collector.hasTwins() || mayHaveDialect(collector.outline(), options))
    return undefined;
  const { entries, groups } = collector;
  return { entries, groups, duplicates: [], faults: [], dialect: undefined, locale: undefined };
}
