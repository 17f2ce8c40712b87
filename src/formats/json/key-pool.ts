import { detached } from "../../text/detached.js";

/** One name in one group. */
export interface PooledKey {
  readonly key: string;
  readonly name: string;
  readonly group: PooledKey | undefined;
  /** The name has a dot, so that the key can be spelled in another way too. */
  readonly isDotted: boolean;
  /** The last file in which it was met, as `KeyPool.nextFile` numbers them. */
  file: number;
  members: Map<string, PooledKey> | undefined;
  /** What first came after it in a file. */
  next: PooledKey | undefined;
}

/** Roughly in bytes: room for over 100,000 usual keys. A file is pooled before it is known to be valid. */
const ROOM = 32 * 1024 * 1024;
const BYTES_PER_KEY = 200;

function pooledKey(key: string, name: string, group?: PooledKey): PooledKey {
  return { key, name, group, isDotted: name.includes("."), file: 0, members: undefined, next: undefined };
}

/**
 * Every locale repeats the source's keys, mostly in the same order. With one string for each, a key is put together and
 * hashed once, two are compared by address, and a file needs no set of its own to tell that it has one twice.
 */
export class KeyPool {
  readonly root = pooledKey("", "");
  #files = 0;
  #room = ROOM;

  nextFile(): number {
    return ++this.#files;
  }

  /** `previous` is what came before it in its file. `undefined` for a new key, once the pool is full. */
  member(group: PooledKey, name: string, previous: PooledKey): PooledKey | undefined {
    const { next } = previous;
    if (next?.group === group && next.name === name) return next;
    group.members ??= new Map();
    let pooled = group.members.get(name);
    if (!pooled) {
      const bytes = BYTES_PER_KEY + 2 * (group.key.length + name.length);
      if (bytes > this.#room) return undefined;
      this.#room -= bytes;
      const key = detached(group === this.root ? name : `${group.key}.${name}`);
      pooled = pooledKey(key, key.slice(key.length - name.length), group);
      group.members.set(pooled.name, pooled);
    }
    previous.next ??= pooled;
    return pooled;
  }
}
