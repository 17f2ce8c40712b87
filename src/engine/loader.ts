import { inBatches } from "../collections.js";
import { formatBytes, LIMITS, LimitError } from "../limits.js";
import type { FileRef, Snapshot } from "../snapshot/snapshot.js";
import { counted } from "../text/phrases.js";
import type { Cache } from "./cache.js";

/** Bytes held at once before they are parsed and let go. */
const BATCH_BYTES = 32 * 1024 * 1024;

/** Turns one kind of file into a value that can be cached by the file's content id. */
export interface Parser<File extends { readonly ref: FileRef }, Value extends object> {
  /** Names all that the value depends on besides the bytes. */
  variant(file: File): string;
  /** A larger file is not read, and gets the value of `tooLarge`. */
  readonly maxBytes: number;
  tooLarge(file: File): Value;
  parse(bytes: Uint8Array, file: File): Value | Promise<Value>;
  /** An estimate of the heap that the value keeps alive. */
  weigh(value: Value, file: File): number;
}

/** Reads and parses files for one scan or review: in batches, once each, and within the run's limits. */
export class Loader {
  /** What this run has used, so that the cache dropping it midway costs no second download. */
  readonly #held = new Map<string, object>();
  readonly #cache: Cache;
  readonly #onProgress: ((read: number, wanted: number) => void) | undefined;
  #filesWanted = 0;
  #filesRead = 0;
  #bytesWanted = 0;

  constructor(cache: Cache, onProgress?: (read: number, wanted: number) => void) {
    this.#cache = cache;
    this.#onProgress = onProgress;
  }

  /** A result that this run or an earlier one stored with `remember`. The key settles its type. */
  recall<Value extends object>(key: string): Value | undefined {
    const value = this.#held.get(key) ?? this.#cache.get(key);
    if (value) this.#held.set(key, value);
    return value as Value | undefined;
  }

  remember<Value extends object>(key: string, value: Value, bytes: number): Value {
    this.#held.set(key, value);
    this.#cache.set(key, value, bytes);
    return value;
  }

  /** The value of each file, in the order given. */
  async load<File extends { readonly ref: FileRef }, Value extends object>(
    snapshot: Snapshot,
    files: readonly File[],
    parser: Parser<File, Value>,
  ): Promise<Value[]> {
    const keyOf = (file: File): string => `${parser.variant(file)}\0${file.ref.id}`;
    const unread = new Map<string, File>();
    for (const file of files) {
      const key = keyOf(file);
      if (this.recall(key)) continue;
      if (file.ref.size > parser.maxBytes) this.#held.set(key, parser.tooLarge(file));
      else unread.set(key, file);
    }
    this.#charge([...unread.values()].map((file) => file.ref));
    for (const batch of inBatches([...unread.values()], ({ ref }) => ref.size, BATCH_BYTES)) {
      const contents = await snapshot.read(batch.map((file) => file.ref));
      for (const [index, file] of batch.entries()) {
        const value = await parser.parse(contents[index] as Uint8Array, file);
        this.remember(keyOf(file), value, parser.weigh(value, file));
      }
      this.#filesRead += batch.length;
      this.#onProgress?.(this.#filesRead, this.#filesWanted);
    }
    return files.map((file) => this.#held.get(keyOf(file)) as Value);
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
