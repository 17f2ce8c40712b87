import { unitId } from "../../model/catalog.js";
import type { Document, Duplicate, Entry, FileFault } from "../../model/document.js";
import type { Span } from "../../text/edit.js";
import { LineIndex, type Position } from "../../text/position.js";

/** Collects what a reader finds in a flat format. Of two values for one key, the later is kept, unless it `keepsFirst`. */
export class EntryList {
  readonly #lines: LineIndex;
  readonly #byId = new Map<string, { readonly line: number; readonly entries: readonly Entry[] }>();
  readonly #duplicates: Duplicate[] = [];
  readonly #faults: FileFault[] = [];
  readonly #keepsFirst: boolean;

  constructor(text: string, { keepsFirst = false } = {}) {
    this.#keepsFirst = keepsFirst;
    this.#lines = new LineIndex(text);
  }

  positionAt(offset: number): Position {
    return this.#lines.positionAt(offset);
  }

  place({ start, end }: Span): Position & Span {
    return { ...this.positionAt(start), start, end };
  }

  /** Adds the entries of one key, which is written at `offset`. */
  add({ key, context }: Pick<Entry, "key" | "context">, offset: number, entries: readonly Entry[]): void {
    const at = this.positionAt(offset);
    const earlier = this.#byId.get(unitId(key, context));
    if (earlier) this.#duplicates.push({ key, context, ...at, firstLine: earlier.line });
    if (!earlier || !this.#keepsFirst) this.#byId.set(unitId(key, context), { line: at.line, entries });
  }

  /** The format's own tools refuse the file, though its entries can still be checked. One such fault is enough. */
  refuse(offset: number, cause: string, remedy: string): void {
    if (this.#faults.length === 0) this.#faults.push({ ...this.positionAt(offset), cause, remedy, isFatal: false });
  }

  toDocument(): Document {
    const entries = [...this.#byId.values()].flatMap((written) => written.entries);
    return { entries, duplicates: this.#duplicates, faults: this.#faults };
  }
}
