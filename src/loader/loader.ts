import { inBatches, obtain } from "../model/collections.js";
import { formatBytes, LIMITS, LimitError } from "../model/limits.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { counted } from "../text/phrases.js";
import type { Cache } from "./cache.js";

/** Bytes held at once before they are parsed and let go. */
const BATCH_BYTES = 32 * 1024 * 1024;

interface Loadable {
  readonly ref: FileRef;
}

/** All files of one content and variant share one. */
interface Slot<File, Value> {
  readonly key: string;
  readonly file: File;
  value: Value | undefined;
  lastTurn: number;
}

/** Turns one kind of file into a value that can be cached by the file's content id. */
export interface Parser<File extends Loadable, Value extends object> {
  /** Names all that the value depends on besides the bytes. */
  variant(file: File): string;
  /** A larger file is not read, and gets the value of `tooLarge`. */
  readonly maxBytes: number;
  tooLarge(file: File): Value;
  parse(bytes: Uint8Array, file: File): Value | Promise<Value>;
  /** The work is done in other processes, so that many files may be started at once. */
  readonly isConcurrent?: boolean;
  /** An estimate of the heap that the value keeps alive. */
  weigh(value: Value, file: File): number;
}

/** Reads and parses files for one scan or review: in batches, once each, and within the run's limits. */
export class Loader {
  /** What this run has used, so that the cache dropping it midway costs no second download. */
  readonly #held = new Map<string, object>();
  readonly #cache: Cache | undefined;
  readonly #onProgress: ((read: number, wanted: number) => void) | undefined;
  readonly #readErrors = new Set<unknown>();
  #filesWanted = 0;
  #filesRead = 0;
  #bytesWanted = 0;

  /** Only a run that may come back to what `loadInTurn` gave it needs a `cache`. */
  constructor(cache: Cache | undefined, onProgress?: (read: number, wanted: number) => void) {
    this.#cache = cache;
    this.#onProgress = onProgress;
  }

  get hasCache(): boolean {
    return this.#cache !== undefined;
  }

  /** Whether a snapshot threw this while it was read. */
  isReadError(error: unknown): boolean {
    return this.#readErrors.has(error);
  }

  /** A result that this run or an earlier one stored with `remember`. The key settles its type. */
  recall<Value extends object>(key: string): Value | undefined {
    const value = this.#held.get(key) ?? this.#cache?.get(key);
    if (value) this.#held.set(key, value);
    return value as Value | undefined;
  }

  remember<Value extends object>(key: string, value: Value, bytes: number): Value {
    this.#held.set(key, value);
    this.#cache?.set(key, value, bytes);
    return value;
  }

  /** The value of each file, in the order given. */
  async load<File extends Loadable, Value extends object>(
    snapshot: Snapshot,
    files: readonly File[],
    parser: Parser<File, Value>,
  ): Promise<Value[]> {
    const { value } = await this.#inTurn(snapshot, [files], parser, true).next();
    return value as Value[];
  }

  /**
   * The values of one group of files after another. All are downloaded together, but each is parsed only when its turn
   * comes and, with no cache, let go after its last. Values that die young cost the garbage collector next to nothing.
   */
  loadInTurn<File extends Loadable, Value extends object>(
    snapshot: Snapshot,
    groups: readonly (readonly File[])[],
    parser: Parser<File, Value>,
  ): AsyncGenerator<Value[]> {
    return this.#inTurn(snapshot, groups, parser, this.hasCache);
  }

  async *#inTurn<File extends Loadable, Value extends object>(
    snapshot: Snapshot,
    groups: readonly (readonly File[])[],
    parser: Parser<File, Value>,
    keeps: boolean,
  ): AsyncGenerator<Value[]> {
    const slots = new Map<string, Slot<File, Value>>();
    const turns = groups.map((files, turn) =>
      files.map((file) => {
        const key = `${parser.variant(file)}\0${file.ref.id}`;
        const slot = obtain(slots, key, () => {
          const value =
            this.recall<Value>(key) ?? (file.ref.size > parser.maxBytes ? parser.tooLarge(file) : undefined);
          return { key, file, value, lastTurn: turn };
        });
        slot.lastTurn = turn;
        return slot;
      }),
    );
    const unread = [...slots.values()].filter(({ value }) => !value).map(({ file }) => file.ref);
    this.#charge(unread);
    const downloads = this.#download(snapshot, unread);
    for (const [turn, own] of turns.entries()) {
      const unparsed = [...new Set(own)].filter(({ value }) => !value);
      for (const batch of inBatches(unparsed, ({ file }) => file.ref.size, parser.isConcurrent ? BATCH_BYTES : -1)) {
        await this.#parse(batch, downloads, parser, keeps);
      }
      yield own.map(({ value }) => value as Value);
      for (const slot of own) if (slot.lastTurn === turn) slot.value = undefined;
    }
  }

  /** Starts each file as soon as its bytes are there, and waits for all of them. */
  async #parse<File extends Loadable, Value extends object>(
    slots: readonly Slot<File, Value>[],
    downloads: AsyncGenerator<Uint8Array>,
    parser: Parser<File, Value>,
    keeps: boolean,
  ): Promise<void> {
    const fill = async (slot: Slot<File, Value>, bytes: Uint8Array): Promise<void> => {
      const value = await parser.parse(bytes, slot.file);
      slot.value = keeps ? this.remember(slot.key, value, parser.weigh(value, slot.file)) : value;
    };
    const started: Promise<void>[] = [];
    for (const slot of slots) {
      const filled = fill(slot, (await downloads.next()).value as Uint8Array);
      // A failure is thrown below, and must not count as unhandled meanwhile.
      filled.catch(() => undefined);
      started.push(filled);
    }
    await Promise.all(started);
  }

  async *#download(snapshot: Snapshot, files: readonly FileRef[]): AsyncGenerator<Uint8Array> {
    for (const batch of inBatches(files, ({ size }) => size, BATCH_BYTES)) {
      const contents = await snapshot.read(batch).catch((error) => {
        this.#readErrors.add(error);
        throw error;
      });
      this.#filesRead += batch.length;
      this.#onProgress?.(this.#filesRead, this.#filesWanted);
      for (const bytes of contents) yield bytes;
    }
  }

  #charge(files: readonly FileRef[]): void {
    this.#filesWanted += files.length;
    for (const file of files) this.#bytesWanted += file.size;
    const remedy =
      "Leave locale files out with `ignore.paths` in `.i18n-doctor.yml`; in the CLI, `--skip-code` leaves out the code.";
    if (this.#filesWanted > LIMITS.filesPerRun) {
      throw new LimitError(
        `The project is over the limit of ${counted(LIMITS.filesPerRun, "file")} per run. ${remedy}`,
      );
    }
    if (this.#bytesWanted > LIMITS.bytesPerRun) {
      throw new LimitError(`The project is over the limit of ${formatBytes(LIMITS.bytesPerRun)} per run. ${remedy}`);
    }
    if (files.length > 0) this.#onProgress?.(this.#filesRead, this.#filesWanted);
  }
}
